package dev.bitloom.runtime.layout;

import dev.bitloom.runtime.notation.BytesNotation;
import dev.bitloom.runtime.notation.NumberNotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One step of a layout. Its index in the layout is its slot: the number by which other steps and
 * expressions name its value. {@link LayoutBuilder} says what each kind and property means.
 */
final class Step {
  static final int NONE = -1;

  enum Kind {
    NUMBER,
    FLAG,
    RESERVED,
    PADDING,
    BYTES,
    STRUCTURE,
    LOOP,
    NUMBER_LOOP,
    OPEN,
    CLOSE,
    CONDITION
  }

  /** Where the value of a number, a flag or a run of bytes comes from. */
  enum Role {
    GIVEN,
    TABLE_ID,
    TAG,
    BODY,
    CONSTANT,
    COMPUTED,
    LENGTH,
    COUNT,
    PART,
    JOINED,
    OUTER,
    TRAILER
  }

  enum Terminator {
    NONE,
    SUFFIX,
    DELIMITER
  }

  record Alternative(Layout layout, int condition) {}

  final Kind kind;
  final String name;
  final List<Alternative> alternatives = new ArrayList<>();
  final Map<Long, String> names = new LinkedHashMap<>();
  Role role = Role.GIVEN;
  Terminator terminator = Terminator.NONE;
  int guard = NONE;
  int bits;
  boolean signed;
  boolean implicit;
  boolean optional;
  boolean open;
  boolean text;
  long value;
  int expression = NONE;
  int slot = NONE;
  int size = NONE;
  int[] slots = {};
  @Nullable Layout layout;
  @Nullable NumberNotation numberNotation;
  @Nullable BytesNotation bytesNotation;

  Step(Kind kind, String name) {
    this.kind = kind;
    this.name = name;
  }
}
