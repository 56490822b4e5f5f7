package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.dsmcc.CarouselDescriptors;
import dev.bitloom.syntax.dsmcc.Tap;

/** The moduleInfo in the DII of an object carousel: TR 101 202, table 4.14. */
@Structure
public interface ModuleInfo {
  /** How long to wait for all blocks, in microseconds. */
  @Bits(32) long moduleTimeOut();

  /** How long to wait for the next block, in microseconds. */
  @Bits(32) long blockTimeOut();
  @Bits(32) @Default long minBlockTime();
  @Count(8) Loop<Tap> taps();

  @As(CarouselDescriptors.class)
  @Length(8) @Default Bytes userInfo();
}
