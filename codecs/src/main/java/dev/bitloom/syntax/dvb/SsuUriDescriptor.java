package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** Where an update is on the Internet: TS 102 006, table 38. */
@Variant(of = UntDescriptor.class, tag = 0x0D)
public interface SsuUriDescriptor {
  /** In minutes. */
  @Bits(8) int maxHoldoffTime();

  /** In hours. */
  @Bits(8) int minPollingInterval();
  @Default @Text Bytes uri();
}
