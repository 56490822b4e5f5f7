package dev.bitloom.carousel;

/** How much has arrived of the modules announced so far. The totals grow as DIIs are found. */
public sealed interface Progress permits ModuleTally {
  /** Returns how many modules are whole. */
  int completeModules();

  /** Returns how many modules there are. */
  int modules();

  /** Returns the bytes held, as they were sent. */
  long receivedBytes();

  /** Returns the bytes of all modules, as they are sent. */
  long bytes();

  /** Returns the share of the bytes that has arrived, from 0 to 1. */
  double fraction();
}
