package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.text.UtcTime;

/** When an update is on air: TS 102 006, table 31. */
@Variant(of = UntDescriptor.class, tag = 0x01)
public interface SchedulingDescriptor {
  /** In seconds since 1970, or {@link UtcTime#UNDEFINED}. */
  @Bits(40) @Via(UtcTime.class) long startDateTime();

  /** In seconds since 1970, or {@link UtcTime#UNDEFINED}. */
  @Bits(40) @Via(UtcTime.class) long endDateTime();
  @Flag @Default boolean finalAvailability();
  @Flag @Default boolean periodicityFlag();
  @Bits(2) @Default ScheduleUnit periodUnit();
  @Bits(2) @Default ScheduleUnit durationUnit();
  @Bits(2) @Default ScheduleUnit estimatedCycleTimeUnit();
  @Bits(8) @Default int period();
  @Bits(8) @Default int duration();

  /** 0 if it is not known. */
  @Bits(8) @Default int estimatedCycleTime();
  @Default Bytes privateData();
}
