package com.example.scte35;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** SCTE 35's {@code splice_descriptor()}: a tag space of its own. */
@Union
public interface SpliceDescriptor {
  @Tag @Bits(8) int spliceDescriptorTag();
  @Body @Length(8) Bytes body();
}
