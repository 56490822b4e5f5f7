package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.text.DvbText;

/** One part of one of several messages to the user: TS 102 006, table 37. */
@Variant(of = UntDescriptor.class, tag = 0x0C)
public interface EnhancedMessageDescriptor {
  @Bits(4) @Default int descriptorNumber();
  @Bits(4) @Default int lastDescriptorNumber();
  @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
  @Reserved(3) @Bits(5) int messageIndex();
  @Text(DvbText.class) Bytes text();
}
