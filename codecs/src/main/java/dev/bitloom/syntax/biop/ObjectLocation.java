package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;

/** The module that holds an object, and its key there: TR 101 202, table 4.5. */
@Variant(of = LiteComponent.class, tag = 0x49534F50)
public interface ObjectLocation {
  @Bits(32) long carouselId();
  @Bits(16) @Show(Hex.class) int moduleId();
  @Bits(8) @Default("1") int versionMajor();
  @Bits(8) @Default int versionMinor();
  @Length(8) Bytes objectKey();
}
