package dev.bitloom.transport;

/** What is lost while bytes are cut into packets or sections. */
public enum FramingDiscard {
  /** Times that the next packet or section was not where it was due. */
  SYNC_LOST,
  /** Bytes that belong to no whole packet or section. */
  SKIPPED_BYTES,
  /** Packets cut short by the next one, or by the end of the input. */
  TRUNCATED_PACKET,
  /** Bare sections cut short by the end of the input. */
  TRUNCATED_SECTION
}
