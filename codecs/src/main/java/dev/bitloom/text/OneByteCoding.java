package dev.bitloom.text;

import org.jspecify.annotations.Nullable;

/** A part of ISO/IEC 8859. They are listed here because a JDK need not have them all. */
final class OneByteCoding implements Coding {
  private static final int UPPER = 0xA0;

  private final String upperHalf;

  /** Takes the characters of the bytes from 0xA0 to 0xFF. */
  OneByteCoding(String upperHalf) {
    this.upperHalf = upperHalf;
  }

  char character(int code) {
    return code < UPPER ? (char) code : upperHalf.charAt(code - UPPER);
  }

  /** Returns the byte for a character, or -1. */
  int code(char character) {
    if (character < UPPER) {
      return character;
    }
    int index = character == UNDEFINED ? -1 : upperHalf.indexOf(character);
    return index < 0 ? -1 : UPPER + index;
  }

  @Override
  public String decode(byte[] bytes, int offset, int length) {
    var text = new char[length];
    for (int i = 0; i < length; i++) {
      text[i] = character(Byte.toUnsignedInt(bytes[offset + i]));
    }
    return new String(text);
  }

  @Override
  public byte @Nullable [] encode(String text) {
    var bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      int code = code(text.charAt(i));
      if (code < 0) {
        return null;
      }
      bytes[i] = (byte) code;
    }
    return bytes;
  }
}
