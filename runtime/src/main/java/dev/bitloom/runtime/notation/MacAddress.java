package dev.bitloom.runtime.notation;

import java.util.HexFormat;

/** A MAC address in 48 bits, such as {@code 01:00:5e:00:02:01}. Hyphens are read too. */
public final class MacAddress implements NumberNotation {
  /** Makes the notation. */
  public MacAddress() {}

  @Override
  public String format(long value, int bits) {
    byte[] octets = new byte[6];
    for (int i = 0; i < octets.length; i++) {
      octets[i] = (byte) (value >>> (40 - 8 * i));
    }
    return HexFormat.ofDelimiter(":").formatHex(octets);
  }

  @Override
  public long parse(String text, int bits) {
    if (!text.matches("\\p{XDigit}{2}([:-]\\p{XDigit}{2}){5}")) {
      throw new IllegalArgumentException("expected a MAC address, such as 01:00:5e:00:02:01");
    }
    return Long.parseLong(text.replaceAll("[:-]", ""), 16);
  }
}
