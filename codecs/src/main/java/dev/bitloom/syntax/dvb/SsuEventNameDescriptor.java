package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.text.DvbText;

/** The name and summary of an update: TS 102 006, table 34. */
@Variant(of = UntDescriptor.class, tag = 0x05)
public interface SsuEventNameDescriptor {
  @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
  @Length(8) @Text(DvbText.class) Bytes name();
  @Length(8) @Default @Text(DvbText.class) Bytes text();
}
