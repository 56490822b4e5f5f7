package dev.bitloom.testsupport;

import java.util.HexFormat;

/** Bytes as tests spell them. */
public final class Hex {
  private Hex() {}

  /** Parses hexadecimal digits. White space, and comments from {@code #} on, are passed over. */
  public static byte[] bytes(String text) {
    return HexFormat.of().parseHex(text.replaceAll("#.*|\\s", ""));
  }
}
