package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.text.DvbText;

/** The name of a platform's provider: EN 301 192, table 21. */
@Variant(of = IntDescriptor.class, tag = 0x0D)
public interface IpMacPlatformProviderNameDescriptor {
  @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
  @Text(DvbText.class) Bytes text();
}
