package dev.bitloom.ssu;

/** What an image holds: TS 102 006, table 10. */
public enum ModuleType {
  /** A program. */
  EXECUTABLE(0),
  /** Code to be mapped into memory. */
  MEMORY_MAPPED_CODE(1),
  /** Data. */
  DATA(2);

  final int code;

  ModuleType(int code) {
    this.code = code;
  }
}
