package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** The state of a service or an event: EN 300 468, table 6. */
public enum RunningStatus {
  @Code(0) UNDEFINED,
  @Code(1) NOT_RUNNING,
  @Code(2) STARTS_SOON,
  @Code(3) PAUSING,
  @Code(4) RUNNING,
  @Code(5) OFF_AIR,
  /** Any other value. */
  RESERVED
}
