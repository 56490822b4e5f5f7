package dev.bitloom.transport.internal;

/** Checks the builders' arguments when they are given, where the caller can still see why. */
public final class Ranges {
  private static final int FIRST_FREE_PID = 0x0020;
  private static final int LAST_FREE_PID = 0x1FFE;

  private Ranges() {}

  /** Returns a value that is from {@code min} to {@code max}, and refuses any other. */
  public static int check(String what, int value, int min, int max) {
    return (int) check(what, (long) value, min, max);
  }

  /** Returns a value that is from {@code min} to {@code max}, and refuses any other. */
  public static long check(String what, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          what + " is from " + min + " to " + max + ", not " + value);
    }
    return value;
  }

  /** Checks an id of 16 bits. */
  public static int id(String what, int value) {
    return check(what, value, 0, 0xFFFF);
  }

  /** The PIDs below belong to MPEG's and DVB's own tables, and the one above to null packets. */
  public static int pid(String what, int value) {
    return check(what, value, FIRST_FREE_PID, LAST_FREE_PID);
  }
}
