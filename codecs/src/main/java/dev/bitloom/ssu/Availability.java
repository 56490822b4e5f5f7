package dev.bitloom.ssu;

/** Whether an update can be had at a given time. */
public enum Availability {
  /** It is within a window, or has no schedule. */
  AVAILABLE,
  /** Its next window is still to come. */
  SCHEDULED,
  /** Its last window is over. */
  EXPIRED,
  /** No schedule rules it out, but its group is empty or missing, or its tag leads nowhere. */
  ANNOUNCED
}
