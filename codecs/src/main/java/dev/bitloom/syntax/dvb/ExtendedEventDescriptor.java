package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.text.DvbText;

/** One part of the long description of an event: EN 300 468, 6.2.15. */
@Variant(of = SiDescriptor.class, tag = 0x4E)
public interface ExtendedEventDescriptor {
  @Bits(4) @Default int descriptorNumber();
  @Bits(4) @Default int lastDescriptorNumber();
  @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
  @Length(8) @Default Loop<Item> items();
  @Length(8) @Default @Text(DvbText.class) Bytes text();

  /** A line of two columns, such as a role and an actor. */
  @Structure
  interface Item {
    @Length(8) @Text(DvbText.class) Bytes itemDescription();
    @Length(8) @Text(DvbText.class) Bytes item();
  }
}
