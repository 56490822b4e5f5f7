package dev.bitloom.runtime;

import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A loop of numbers of one width, read in place. Equality follows the numbers. */
public abstract sealed class NumberLoop permits IntLoop, LongLoop {
  final Bytes bytes = new Bytes();
  private final int width;
  private final boolean signed;

  NumberLoop(int bits, boolean signed) {
    this.width = bits / 8;
    this.signed = signed;
  }

  /** Returns the number of entries. */
  public final int size() {
    return bytes.length() / width;
  }

  /** Returns whether there is no entry. */
  public final boolean isEmpty() {
    return bytes.isEmpty();
  }

  final long valueAt(int index) {
    int at = bytes.offset() + Objects.checkIndex(index, size()) * width;
    long value = BitAccess.get(bytes.array(), at, 0, 8 * width);
    int spare = 64 - 8 * width;
    return signed ? value << spare >> spare : value;
  }

  final void hold(long[] values) {
    byte[] array = new byte[values.length * width];
    for (int i = 0; i < values.length; i++) {
      BitAccess.put(array, i * width, 0, 8 * width, values[i]);
    }
    bytes.wrap(array, 0, array.length);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (!(other instanceof NumberLoop that) || size() != that.size()) {
      return false;
    }
    for (int i = 0; i < size(); i++) {
      if (valueAt(i) != that.valueAt(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final int hashCode() {
    int hash = 1;
    for (int i = 0; i < size(); i++) {
      hash = 31 * hash + Long.hashCode(valueAt(i));
    }
    return hash;
  }

  @Override
  public final String toString() {
    var text = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < size(); i++) {
      text.add(Long.toString(valueAt(i)));
    }
    return text.toString();
  }
}
