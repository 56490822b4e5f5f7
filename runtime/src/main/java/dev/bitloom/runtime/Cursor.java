package dev.bitloom.runtime;

import java.util.Iterator;

/**
 * The base of a view's loops: the loop and its own iterator. Each entry type has a generated
 * subclass, so that the call for an entry is never megamorphic.
 *
 * <p>The protected members are for generated code only.
 *
 * @param <T> the declared type of an entry
 */
@SuppressWarnings("IterableAndIterator") // The price of iterating with no allocation.
public abstract class Cursor<T> implements Loop<T>, Iterator<T> {
  /** The array that holds the loop. */
  protected byte[] buffer = Bytes.NONE;

  /** The index of the first entry. */
  protected int from;

  /** The index after the last entry. */
  protected int to;

  /** The end of the scope that holds the loop, if an entry may look past its own end. */
  protected int limit;

  /** Makes an empty loop. */
  protected Cursor() {}

  final void move(byte[] bytes, int from, int to) {
    if (buffer != bytes) { // Spares the collector's write barrier.
      buffer = bytes;
    }
    this.from = from;
    this.to = to;
  }

  /** Returns the private data specifier that a body gives, or 0 if it is too short. */
  protected static long specifierIn(Bytes body) {
    return body.length() < Integer.BYTES ? 0 : BitAccess.u32(body.array(), body.offset());
  }

  @Override
  public final boolean isEmpty() {
    return from == to;
  }
}
