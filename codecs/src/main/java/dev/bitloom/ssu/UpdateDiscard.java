package dev.bitloom.ssu;

/** Why an {@link UpdateReceiver} dropped something. */
public enum UpdateDiscard {
  /** A section of a UNT that does not fit its syntax. */
  MALFORMED_SECTION,
  /** A common or operational descriptor that does not fit its syntax. */
  MALFORMED_DESCRIPTOR,
  /** A TDT or TOT that gives no time. */
  MALFORMED_TIME,
  /** A sub-table of a UNT for which there was no room. */
  OVER_MEMORY_LIMIT
}
