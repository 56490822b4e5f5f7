package dev.bitloom.runtime;

import java.util.List;

/**
 * The entries of a loop in a syntax table.
 *
 * <p>A view's loop is a cursor: it has one iterator and one entry object, which it moves along. So
 * an entry is valid until the next, and one loop cannot be iterated twice at the same time.
 *
 * @param <T> the declared type of an entry
 */
public interface Loop<T> extends Iterable<T> {
  /** Returns the number of entries. A view counts them, without moving its cursor. */
  int size();

  /** Returns whether there is no entry. */
  default boolean isEmpty() {
    return size() == 0;
  }

  /** Returns a loop over a copy of the list, for your own implementation of a declaration. */
  static <T> Loop<T> of(List<? extends T> entries) {
    return new ListLoop<>(List.copyOf(entries));
  }
}
