package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/** A number to dial: EN 301 192, table 35; TS 102 006, table 33. */
@Variant(
    of = {SiDescriptor.class, IntDescriptor.class, UntDescriptor.class},
    tag = 0x57)
public interface TelephoneDescriptor {
  @Reserved(2) @Flag boolean foreignAvailability();
  @Bits(5) int connectionType();
  @Reserved(1) @Bits(2) @LengthOf("countryPrefix") int countryPrefixLength();
  @Bits(3) @LengthOf("internationalAreaCode") int internationalAreaCodeLength();
  @Bits(2) @LengthOf("operatorCode") int operatorCodeLength();
  @Reserved(1) @Bits(3) @LengthOf("nationalAreaCode") int nationalAreaCodeLength();
  @Bits(4) @LengthOf("coreNumber") int coreNumberLength();
  @Default @Text Bytes countryPrefix();
  @Default @Text Bytes internationalAreaCode();
  @Default @Text Bytes operatorCode();
  @Default @Text Bytes nationalAreaCode();
  @Text Bytes coreNumber();
}
