package dev.bitloom.processor.model;

import java.util.Locale;
import java.util.Map;

/** The Java type that a number has in a declaration. */
public sealed interface ValueType {
  /** A flag or an integer. */
  enum Primitive implements ValueType {
    BOOLEAN(1),
    BYTE(8),
    SHORT(16),
    INT(32),
    LONG(64);

    private final int bits;

    Primitive(int bits) {
      this.bits = bits;
    }

    /** Returns the narrower of {@code int} and {@code long} that holds the width. */
    public static Primitive holding(Width width) {
      return width.isWide() ? LONG : INT;
    }

    public int bits() {
      return bits;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An enum, with the numbers of its constants and the constant for every other number. */
  record Enumerated(TypeRef type, Map<String, Long> codes, String other) implements ValueType {}

  /** A type that a class of the user's converts from and to. */
  record Converted(TypeRef type, TypeRef converter) implements ValueType {}
}
