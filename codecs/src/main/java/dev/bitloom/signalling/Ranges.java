package dev.bitloom.signalling;

/** Checks the builders' arguments when they are given, where the caller can still see why. */
final class Ranges {
  private static final int FIRST_FREE_PID = 0x0020;
  private static final int LAST_FREE_PID = 0x1FFE;

  private Ranges() {}

  static int check(String what, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          what + " is from " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  static int id(String what, int value) {
    return check(what, value, 0, 0xFFFF);
  }

  /** The PIDs below belong to MPEG's and DVB's own tables, and the one above to null packets. */
  static int pid(String what, int value) {
    return check(what, value, FIRST_FREE_PID, LAST_FREE_PID);
  }
}
