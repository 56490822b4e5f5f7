package dev.bitloom.processor.random;

import java.util.ArrayList;
import java.util.List;

/** One method of a drawn declaration. A width or size of 0 means that there is none. */
final class Row {
  enum Kind {
    GIVEN,
    CONSTANT,
    COMPUTED,
    LENGTH,
    COUNT,
    PART,
    JOINED,
    OUTER,
    CRC,
    BYTES,
    STRUCTURE,
    LOOP,
    NUMBERS
  }

  /**
   * One link of a chain. The last may have no condition. In an open one the writer's caller
   * chooses.
   */
  record Branch(Expression condition, boolean open, List<Branch> earlier) {}

  final String name;
  final Kind kind;
  String type;
  Branch branch;

  /** Whether the section's annotation stands for this row. */
  boolean implicit;

  int reservedBefore;
  int reservedAfter;
  boolean reservedZeros;
  int padTo;
  int bits;
  boolean signed;

  /** The constant, computed value or default. */
  Expression value;

  /** Whether a writer may skip the row. */
  boolean optional;

  int lengthBits;
  int countBits;
  int size;
  boolean terminated;
  Table nested;

  /** The rows that a length measures, the loop of a count, or the parts of a joined number. */
  final List<Row> targets = new ArrayList<>();

  int plus;

  Row(String name, Kind kind) {
    this.name = name;
    this.kind = kind;
  }

  boolean isFlag() {
    return type.equals("boolean");
  }

  boolean isEnum() {
    return type.equals("Mode");
  }

  /** Returns whether the writer has a setter for the row. */
  boolean isSet() {
    return switch (kind) {
      case GIVEN, JOINED, BYTES, STRUCTURE, LOOP, NUMBERS -> true;
      default -> false;
    };
  }

  /** Returns whether a NUL, and no length, ends the text. */
  boolean isDelimited() {
    return terminated && lengthBits == 0;
  }

  /** Returns the number that the low bits of a value stand for. */
  long extend(long code) {
    return signed ? code << (64 - bits) >> (64 - bits) : code << (64 - bits) >>> (64 - bits);
  }

  String prefixed(String prefix) {
    return prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
