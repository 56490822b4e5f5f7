package dev.bitloom.signalling;

/** Why a {@link SignallingReceiver} passed something over. A repeat of what it holds is not one. */
public enum SignallingDiscard {
  /** A section that does not fit its table's syntax. */
  MALFORMED_SECTION,
  /** A descriptor that could not be read. It is still among the raw descriptors. */
  MALFORMED_DESCRIPTOR,
  /** A section of a version that is not in force yet. */
  NOT_CURRENT,
  /** A section whose number is above its {@code last_section_number}. */
  BAD_SECTION_NUMBER,
  /** A PMT on a PID where the PAT does not list its program. */
  UNLISTED_PROGRAM,
  /** A further entry for a program or service that its table has listed already. */
  DUPLICATE_ENTRY,
  /** A section of a version that gave way to another before it was whole. */
  SUPERSEDED,
  /** A section that would take its table over the memory limit. */
  MEMORY_LIMIT
}
