package com.example.scte35;

import dev.bitloom.annotations.*;

/** SCTE 35's {@code avail_descriptor()}. Its identifier spells CUEI. */
@Variant(of = SpliceDescriptor.class, tag = 0x00)
public interface AvailDescriptor {
  @Bits(32) @Const(0x43554549) long identifier();
  @Bits(32) long providerAvailId();
}
