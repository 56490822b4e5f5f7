package dev.bitloom.inspect;

/** What an {@link Inspector} finds wrong or leaves out, beside what its receivers count. */
public enum InspectionDiscard {
  /** A PCR that goes back, or on by over a second, with no {@code discontinuity_indicator}. */
  PCR_JUMP,
  /** A section with a right CRC that does not fit the syntax of its table. */
  MALFORMED_SECTION,
  /** A descriptor or selector of an AIT that does not fit its syntax. */
  MALFORMED_AIT_DESCRIPTOR,
  /** A table of applications, or a stream event, for which the lists had no room. */
  OVER_LIMIT
}
