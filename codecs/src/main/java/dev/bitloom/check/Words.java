package dev.bitloom.check;

import java.util.Locale;

/** Numbers as messages give them. */
final class Words {
  private Words() {}

  static String hex(long value) {
    return String.format(value > 0xFFFF ? "0x%08X" : value > 0xFF ? "0x%04X" : "0x%02X", value);
  }

  static String seconds(long nanos) {
    return String.format(Locale.ROOT, "%.3f s", nanos / 1e9);
  }
}
