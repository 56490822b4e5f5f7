package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** The units of a {@link SchedulingDescriptor}: TS 102 006, table 32. */
public enum ScheduleUnit {
  @Code(0)
  SECOND(1),
  @Code(1)
  MINUTE(60),
  @Code(2)
  HOUR(3600),
  @Code(3)
  DAY(86_400);

  private final int seconds;

  ScheduleUnit(int seconds) {
    this.seconds = seconds;
  }

  /** Returns the length of the unit in seconds. */
  public int seconds() {
    return seconds;
  }
}
