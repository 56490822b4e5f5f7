package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.text.DvbText;

/** What a component holds: EN 300 468, 6.2.8. */
@Variant(of = SiDescriptor.class, tag = 0x50)
public interface ComponentDescriptor {
  @Bits(4) @Default("0xF") int streamContentExt();
  @Bits(4) int streamContent();
  @Bits(8) @Show(Hex.class) int componentType();
  @Bits(8) int componentTag();
  @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
  @Default @Text(DvbText.class) Bytes text();
}
