package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.text.DvbText;

/** One part of a message to the user: TS 102 006, table 35. */
@Variant(of = UntDescriptor.class, tag = 0x04)
public interface MessageDescriptor {
  @Bits(4) @Default int descriptorNumber();
  @Bits(4) @Default int lastDescriptorNumber();
  @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
  @Text(DvbText.class) Bytes text();
}
