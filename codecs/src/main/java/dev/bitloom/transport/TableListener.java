package dev.bitloom.transport;

/** Takes whole tables. */
@FunctionalInterface
public interface TableListener {
  /** Takes a table that is new or has changed. It may be kept. */
  void onTable(Table table);
}
