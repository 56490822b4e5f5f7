package dev.bitloom.runtime;

import dev.bitloom.runtime.layout.Layout;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The base of every generated writer. Wrap it around a buffer, set the fields in wire order, and
 * call {@link #finish}. Lengths, counts, constants, reserved bits and check sums are filled in.
 *
 * <p>A nested writer needs no finishing: it ends when the enclosing one moves on. A writer is
 * reusable, allocates nothing, and is for one thread at a time.
 *
 * <p>The protected members are for generated code only.
 */
public abstract class StructureWriter {
  /** The value of {@link #next} before a wrap and after the end. */
  protected static final int CLOSED = -1;

  /** The array being written. */
  protected byte[] buffer = Bytes.NONE;

  /** The index of the structure's first byte. */
  protected int start;

  /** The index of the byte that takes the next bit. */
  protected int position;

  /** The index that the innermost open length, or the buffer, lets nothing pass. */
  protected int limit;

  /** The state: twice the number of the field that is due, plus one while it is being written. */
  protected int next = CLOSED;

  private @Nullable StructureWriter parent;
  private @Nullable StructureWriter child;
  private boolean childOpen;

  /** Whether one of this writer's loops is trying an entry. */
  boolean trying;

  /** Makes a writer that has no buffer yet. */
  protected StructureWriter() {}

  /** Starts a structure that may fill the buffer from {@code offset} to its end. */
  public abstract StructureWriter wrap(byte[] bytes, int offset);

  /** Starts a structure that may fill {@code length} bytes from {@code offset}. */
  public abstract StructureWriter wrap(byte[] bytes, int offset, int length);

  /** Returns the metadata of the declaration. */
  public abstract Layout layout();

  /**
   * Ends the structure, and returns its size in bytes.
   *
   * @throws WriteException if a field was missed
   */
  public final int finish() {
    if (parent != null) {
      throw new WriteException(path() + " is nested: finish the outermost writer instead");
    }
    return complete() - start;
  }

  /**
   * Returns how many more bytes the field at hand can take before the buffer, the section or an
   * enclosing length is full.
   */
  public final int remaining() {
    return childOpen && child != null ? child.remaining() : limit - reserve() - position;
  }

  /** Writes what comes before the first field. */
  protected abstract void begin();

  /** Ends the structure, and returns the index after it. */
  protected abstract int complete();

  /** Names the calls that are legal now. */
  protected abstract String expected();

  /** Returns the bytes that the fields after the one at hand need, in the same scope. */
  protected int reserve() {
    return 0;
  }

  /** Starts an outermost structure. The caller then calls {@link #begin}. */
  protected final void attach(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    abandon();
    attach(null, bytes, offset, offset + length);
  }

  private void attach(@Nullable StructureWriter outer, byte[] bytes, int at, int end) {
    // Each test spares the collector's write barrier.
    if (parent != outer) {
      parent = outer;
    }
    if (buffer != bytes) {
      buffer = bytes;
    }
    start = at;
    position = at;
    limit = end;
  }

  /** Starts a nested structure here, leaving {@code reserve} bytes for the fields after it. */
  protected final void open(StructureWriter nested, int reserve) {
    if (nested.next != CLOSED) {
      reclaim(nested);
    }
    if (child != nested) {
      child = nested;
    }
    childOpen = true;
    nested.attach(this, buffer, position, limit - reserve);
    nested.begin();
  }

  private void reclaim(StructureWriter nested) {
    for (StructureWriter outer = this; outer != null; outer = outer.parent) {
      if (outer == nested) {
        throw new WriteException(path() + " cannot hold its own writer: make a second one");
      }
    }
    nested.abandon();
  }

  /** Returns whether a nested structure is being written. */
  protected final boolean isNesting() {
    return childOpen;
  }

  /** Ends the nested structure, whose writer the caller knows. */
  protected final void close(StructureWriter nested) {
    if (nested.parent != this) {
      throw new WriteException(path() + ": a nested writer was used elsewhere before it ended");
    }
    position = nested.complete();
    childOpen = false;
  }

  /** Ends the nested structure, if there is one. */
  protected final void closeNested() {
    if (childOpen && child != null) {
      close(child);
    }
  }

  /** Forgets the nested structure, if there is one. */
  final void abandonNested() {
    if (childOpen && child != null && child.parent == this) {
      child.abandon();
    }
    childOpen = false;
  }

  private void abandon() {
    abandonNested();
    next = CLOSED;
  }

  /** Makes the loop of numbers that is written in a state. */
  protected final NumberLoopWriter newNumberLoop(
      String name, int state, int bits, boolean signed, int maxCount) {
    return new NumberLoopWriter(this, name, state, bits, signed, maxCount);
  }

  /** Empties a loop of numbers. */
  protected static void reset(NumberLoopWriter loop) {
    loop.count = 0;
  }

  /** Empties a loop of structures. */
  protected static void reset(LoopWriter<?, ?> loop) {
    loop.reset();
  }

  /** Checks that so many bytes are free at {@link #position}. */
  protected final void claim(int bytes, String field) {
    if (limit - position < bytes) {
      throw overflow(field, bytes, limit - position);
    }
  }

  /** Checks the size of a fixed run. */
  protected final void requireSize(int size, int required, String field) {
    if (size != required) {
      throw invalid(field, "takes " + required + " bytes, not " + size);
    }
  }

  /** Appends bytes, leaving {@code reserve} bytes for the fields after them. */
  protected final void append(byte[] bytes, int offset, int length, int reserve, String field) {
    int at = position;
    if (limit - reserve - at < length) {
      throw overflow(field, length, limit - reserve - at);
    }
    System.arraycopy(bytes, offset, buffer, at, length);
    position = at + length;
  }

  /** Pads to a multiple of some bytes from the start of the structure. */
  protected final void pad(int multiple, int fill) {
    int count = Math.floorMod(start - position, multiple);
    claim(count, "padding");
    Arrays.fill(buffer, position, position + count, (byte) fill);
    position += count;
  }

  /** Returns the limit inside a length of at most {@code max}, with {@code reserve} after it. */
  protected final int narrow(int max, int reserve) {
    return position + Math.min(max, limit - reserve - position);
  }

  /** Explains that a field's value is not legal. */
  protected final WriteException invalid(String field, String problem) {
    return new WriteException(path() + "." + field + ": " + problem);
  }

  /** Explains that a number does not fit its field. */
  protected final WriteException tooWide(String field, long value, int bits, boolean signed) {
    return invalid(field, value + " does not fit " + bits + (signed ? " signed bits" : " bits"));
  }

  /** Explains that a call came too early or too late, or that its field is absent. */
  protected final WriteException outOfOrder(String call) {
    if (next == CLOSED) {
      return invalid(call, "the writer is not open; wrap it, or add it to a structure, first");
    }
    return invalid(call, "not legal here; expected " + expected());
  }

  final OverflowException overflow(String field, long needed, long free) {
    return isTrying()
        ? OverflowException.WHILE_TRYING
        : full(field, "needs " + needed + " bytes, but its limit leaves " + Math.max(free, 0));
  }

  final OverflowException tooMany(String field, int max) {
    return isTrying() ? OverflowException.WHILE_TRYING : full(field, "over " + max + " entries");
  }

  private OverflowException full(String field, String problem) {
    return new OverflowException(path() + "." + field + ": " + problem);
  }

  private boolean isTrying() {
    return trying || (parent != null && parent.isTrying());
  }

  private String path() {
    return parent == null ? layout().name() : parent.path() + "." + layout().name();
  }
}
