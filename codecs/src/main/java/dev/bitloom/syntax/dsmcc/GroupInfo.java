package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;

/** The rows of a group that EN 301 192, table 37, and TS 102 006, table 6, agree on. */
@Fragment
public interface GroupInfo {
  /** The transaction id of the group's DII. */
  @Bits(32) @Show(Hex.class) long groupId();
  @Bits(32) long groupSize();
  CompatibilityDescriptor groupCompatibility();

  @As(CarouselDescriptors.class)
  @Length(16) @Default Bytes groupInfo();
}
