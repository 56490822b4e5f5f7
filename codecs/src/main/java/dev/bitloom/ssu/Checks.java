package dev.bitloom.ssu;

/** Refuses numbers that their fields cannot hold. */
final class Checks {
  private Checks() {}

  static int oui(int oui) {
    return range("an OUI", oui, 0, 0xFFFFFF);
  }

  static int range(String what, long value, int min, int max) {
    return (int) wideRange(what, value, min, max);
  }

  static long bits(String what, long value, int bits) {
    return wideRange(what, value, 0, (1L << bits) - 1);
  }

  static long wideRange(String what, long value, long min, long max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          what + " is from " + min + " to " + max + ", not " + value);
    }
    return value;
  }
}
