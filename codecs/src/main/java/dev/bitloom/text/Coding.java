package dev.bitloom.text;

import org.jspecify.annotations.Nullable;

/** Maps the bytes after a selector to characters. Control codes are U+0080 to U+009F. */
interface Coding {
  /** Stands for a byte that has no character. */
  char UNDEFINED = '\uFFFD';

  String decode(byte[] bytes, int offset, int length);

  /** Returns the bytes, or null if a character has none. */
  byte @Nullable [] encode(String text);
}
