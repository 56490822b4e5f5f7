package dev.bitloom.ipmac;

/** Hears of changes in a stream's INTs. The receiver's look-ups already show each of them. */
@FunctionalInterface
public interface IntListener {
  /** A sub-table is new, or has changed. */
  void onTable(IntTable table);

  /** No PMT lists a sub-table's PID any more. */
  default void onTableRemoved(IntTable table) {}
}
