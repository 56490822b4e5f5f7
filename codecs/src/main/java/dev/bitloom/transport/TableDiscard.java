package dev.bitloom.transport;

/** Why a {@link TableAssembler} dropped something. */
public enum TableDiscard {
  /** A section in the short form, which has no place in a table. */
  SHORT_SECTION,
  /** A section whose number is above its {@code last_section_number}. */
  BAD_SECTION_NUMBER,
  /** A section of a table that is not yet in force, when those are not wanted. */
  NOT_CURRENT,
  /** A table that changed before all its sections came. */
  SUPERSEDED,
  /** An unfinished table that was dropped to keep within the memory limit. */
  OVER_MEMORY_LIMIT
}
