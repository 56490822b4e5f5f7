package com.example.scte35;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;

/** SCTE 35's {@code splice_insert()}. */
@Structure
public interface SpliceInsert {
  @Bits(32) long spliceEventId();
  @Flag @ReservedAfter(7) boolean spliceEventCancelIndicator();
  @If("!spliceEventCancelIndicator") Event event();

  /** An event that is not cancelled. */
  @Structure
  interface Event {
    @Flag boolean outOfNetworkIndicator();
    @Flag boolean programSpliceFlag();
    @Flag boolean durationFlag();
    @Flag boolean spliceImmediateFlag();
    @Flag @Default("true") @ReservedAfter(3) boolean eventIdComplianceFlag();
    @If("programSpliceFlag && !spliceImmediateFlag") SpliceTime spliceTime();
    @If("!programSpliceFlag") @Count(8) Loop<Component> components();
    @If("durationFlag") @Flag boolean autoReturn();
    @If("durationFlag") @Reserved(6) @Bits(33) long duration();
    @Bits(16) int uniqueProgramId();
    @Bits(8) int availNum();
    @Bits(8) int availsExpected();
  }

  /** A component that is spliced by itself. */
  @Structure
  interface Component {
    @Outer boolean spliceImmediateFlag();
    @Bits(8) int componentTag();
    @If("!spliceImmediateFlag") SpliceTime spliceTime();
  }
}
