package com.example.scte35;

import dev.bitloom.annotations.*;

/** SCTE 35's {@code splice_time()}, which is also all of a {@code time_signal()}. */
@Structure
public interface SpliceTime {
  @Flag boolean timeSpecifiedFlag();
  @If("timeSpecifiedFlag") @Reserved(6) @Bits(33) long ptsTime();
  @Else @Reserved(7) void reserved();
}
