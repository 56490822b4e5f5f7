package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** How an update is announced and delivered: TS 102 006, table 5. */
public enum UpdateType {
  @Code(0) PROPRIETARY,
  /** A carousel without a UNT: the simple profile. */
  @Code(1) STANDARD_CAROUSEL,
  @Code(2) UNT_AND_CAROUSEL,
  @Code(3) UNT_AND_RETURN_CHANNEL,
  @Code(4) UNT_AND_INTERNET,
  /** Any other value. */
  RESERVED
}
