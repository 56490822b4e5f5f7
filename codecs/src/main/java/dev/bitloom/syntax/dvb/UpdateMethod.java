package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** When a receiver should apply an update: TS 102 006, table 27. */
public enum UpdateMethod {
  @Code(0) IMMEDIATE,
  /** When it does not disturb the user. */
  @Code(1) WHEN_AVAILABLE,
  @Code(2) NEXT_RESTART,
  /** A private value, from 8 to 14, or a reserved one. */
  OTHER
}
