package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** Whether an update needs the user's consent: TS 102 006, table 26. */
public enum UpdateFlag {
  @Code(0) MANUAL,
  @Code(1) AUTOMATIC,
  /** Any other value. */
  RESERVED
}
