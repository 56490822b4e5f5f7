package dev.bitloom.runtime;

import dev.bitloom.runtime.layout.Layout;
import java.util.Objects;

/**
 * The base of every generated view: a reusable, read-only lens on a structure in a byte array.
 *
 * <p>A view copies nothing, so it is valid until it is wrapped again or the bytes change. What its
 * getters return is valid as long. A view is for one thread at a time.
 *
 * <p>The protected members are for generated code only.
 */
public abstract class StructureView {
  /** The array that holds the structure. */
  protected byte[] buffer = Bytes.NONE;

  /** The index of the structure's first byte. */
  protected int start;

  /** The index after the structure's last byte. */
  protected int end;

  /** The end of the enclosing scope, if a condition may look past {@link #end}; otherwise 0. */
  protected int horizon;

  /** Makes a view that lies over nothing yet. */
  protected StructureView() {}

  /**
   * Checks the structure at the start of a range and lays this view over it. Allocates nothing. A
   * section's CRC is not checked here, and neither is the body of a union.
   *
   * @return false if the bytes are malformed; the view then lies over nothing
   */
  public abstract boolean tryWrap(byte[] bytes, int offset, int length);

  /** As {@link #tryWrap(byte[], int, int)}, on a window. */
  public abstract boolean tryWrap(Bytes bytes);

  /** Returns a view of the same type over a private copy of the bytes. */
  public abstract StructureView detach();

  /** Returns the metadata of the declaration. */
  public abstract Layout layout();

  /** Returns the array that holds the structure. */
  public final byte[] encodedArray() {
    return buffer;
  }

  /** Returns the index of the structure in {@link #encodedArray}. */
  public final int encodedOffset() {
    return start;
  }

  /** Returns the size of the structure in bytes, which may be less than the range offered. */
  public final int encodedLength() {
    return end - start;
  }

  /** Shows the fields. */
  @Override
  public final String toString() {
    return buffer == Bytes.NONE
        ? layout().name() + " (not wrapped)"
        : layout().format(buffer, start, lengthInSight(), outerValues());
  }

  /** Checks a structure and returns its end, or -1. Changes no state. */
  protected abstract int measure(byte[] bytes, int at, int limit);

  /** Finds the fields of a structure that {@link #measure} accepted, and returns its end. */
  protected abstract int locate(byte[] bytes, int at, int limit);

  /** Returns the values of the {@code @Outer} fields, in declared order. */
  protected long[] outerValues() {
    return new long[0];
  }

  /** Lets one view call {@code measure} on a view of another package. */
  protected static int measureNested(StructureView view, byte[] bytes, int at, int limit) {
    return view.measure(bytes, at, limit);
  }

  /** Lets one view call {@code locate} on a view of another package. */
  protected static int locateNested(StructureView view, byte[] bytes, int at, int limit) {
    return view.locate(bytes, at, limit);
  }

  /** Returns the end of a range, after checking that the array holds it. */
  protected static int limitOf(byte[] bytes, int offset, int length) {
    return Objects.checkFromIndexSize(offset, length, bytes.length) + length;
  }

  /** Returns a copy of all the bytes on which a view's fields depend. */
  protected static Bytes copyOfBytes(StructureView view) {
    return Bytes.of(view.buffer, view.start, view.lengthInSight()).copy();
  }

  /** Makes an empty loop of numbers. */
  protected static IntLoop newIntLoop(int bits, boolean signed) {
    return new IntLoop(bits, signed);
  }

  /** Makes an empty loop of numbers. */
  protected static LongLoop newLongLoop(int bits, boolean signed) {
    return new LongLoop(bits, signed);
  }

  /** Starts to lie over a structure. */
  protected final void attach(byte[] bytes, int at) {
    if (buffer != bytes) { // Spares the collector's write barrier.
      buffer = bytes;
    }
    start = at;
  }

  /** Lies over nothing, so that a getter cannot return stale data. Returns false. */
  protected final boolean refuse() {
    buffer = Bytes.NONE;
    start = 0;
    end = 0;
    horizon = 0;
    return false;
  }

  /** Moves a window to a range of this structure. */
  protected final Bytes slice(Bytes window, int from, int to) {
    return window.move(buffer, from, to - from);
  }

  /** Moves a window to a range of this structure, less a NUL at its end. */
  protected final Bytes sliceText(Bytes window, int from, int to) {
    return slice(window, from, to > from && buffer[to - 1] == 0 ? to - 1 : to);
  }

  /** Moves a loop of numbers to a range of this structure. */
  protected final void slice(NumberLoop loop, int from, int to) {
    loop.move(buffer, from, to);
  }

  /** Moves a cursor to a range of this structure. */
  protected final void slice(Cursor<?> cursor, int from, int to) {
    cursor.move(buffer, from, to);
  }

  /** Moves a cursor whose entries may look as far as {@code limit}. */
  protected final void slice(Cursor<?> cursor, int from, int to, int limit) {
    cursor.move(buffer, from, to);
    cursor.limit = limit;
  }

  /** Explains why a range was refused. */
  protected final MalformedException malformed(byte[] bytes, int offset, int length) {
    return layout().diagnose(bytes, offset, length, outerValues());
  }

  /** Explains that a union's entry is not this variant. */
  protected final MalformedException otherVariant(String expected, long tag) {
    return new MalformedException(layout().name(), 0, expected, "tag 0x" + Long.toHexString(tag));
  }

  /** Explains that a conditional structure was asked for when it is not there. */
  protected final IllegalStateException absent(String field) {
    return new IllegalStateException(layout().name() + "." + field + " is absent");
  }

  private int lengthInSight() {
    return Math.max(end, horizon) - start;
  }
}
