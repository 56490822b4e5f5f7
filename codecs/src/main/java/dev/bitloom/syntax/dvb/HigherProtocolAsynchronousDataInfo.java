package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** The selector of a protocol over an asynchronous stream: EN 301 192, tables 56 and 57. */
@Structure
public interface HigherProtocolAsynchronousDataInfo {
  /** The {@link #higherProtocolId} of differential GNSS data. */
  int DGNSS = 1;

  /** The {@link #higherProtocolId} of TPEG. */
  int TPEG = 2;

  @Bits(4) @ReservedAfter(4) int higherProtocolId();
  @Default Bytes privateData();
}
