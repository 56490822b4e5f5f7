package dev.bitloom.runtime.notation;

import java.util.Locale;

/** A number that people write in hexadecimal, such as {@code 0x1FFF}. JSON keeps it a number. */
public final class Hex implements NumberNotation {
  /** Makes the notation. */
  public Hex() {}

  @Override
  public String format(long value, int bits) {
    String digits = Long.toHexString(value & (-1L >>> (64 - bits))).toUpperCase(Locale.ROOT);
    return "0x" + "0".repeat((bits + 3) / 4 - digits.length()) + digits;
  }

  @Override
  public long parse(String text, int bits) {
    if (!text.matches("0[xX]\\p{XDigit}{1,16}")) {
      throw new IllegalArgumentException("expected a number such as 0x1F");
    }
    long value = Long.parseUnsignedLong(text.substring(2), 16);
    if (Long.SIZE - Long.numberOfLeadingZeros(value) > bits) {
      throw new IllegalArgumentException(text + " does not fit " + bits + " bits");
    }
    return value;
  }
}
