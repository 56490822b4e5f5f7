package dev.bitloom.inspect;

/** The sections of one table id on one PID. */
public sealed interface TableSummary permits TableCensus.Summary {
  /** Returns the PID, or -1 for bare sections. */
  int pid();

  /** Returns the table id. */
  int tableId();

  /** Returns the table's customary name, such as {@code PMT}, or else its id as text. */
  String name();

  /** Returns how many sections were sound, repeats included. */
  long sections();

  /** Returns how many of those do not fit the table's syntax. */
  long malformedSections();
}
