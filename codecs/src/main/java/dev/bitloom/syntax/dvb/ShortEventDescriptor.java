package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.text.DvbText;

/** The name and summary of an event: EN 300 468, 6.2.37. */
@Variant(of = SiDescriptor.class, tag = 0x4D)
public interface ShortEventDescriptor {
  @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
  @Length(8) @Text(DvbText.class) Bytes eventName();
  @Length(8) @Default @Text(DvbText.class) Bytes text();
}
