package dev.bitloom.runtime;

import java.util.function.Consumer;

/**
 * Adds entries to a loop. An entry ends when the next one starts, or when the enclosing writer
 * moves on.
 *
 * <p>The protected members are for generated code only.
 *
 * @param <T> the declared type of an entry
 * @param <W> the writer of an entry
 */
public abstract class LoopWriter<T, W extends StructureWriter> {
  private final StructureWriter owner;
  private final String name;
  private final int state;
  private final int reserve;
  private final int maxCount;
  private int count;

  /** Where the last entry starts, or -1 if it cannot be taken back. */
  private int mark = -1;

  /**
   * Makes the loop that the owner writes in a state, with {@code reserve} bytes needed after it.
   */
  protected LoopWriter(StructureWriter owner, String name, int state, int reserve, int maxCount) {
    this.owner = owner;
    this.name = name;
    this.state = state;
    this.reserve = reserve;
    this.maxCount = maxCount;
  }

  /** Starts an entry, and returns its writer. */
  public abstract W add();

  /** Adds a copy of an entry, and returns this loop. */
  public abstract LoopWriter<T, W> add(T entry);

  /**
   * Adds a copy of an entry if it fits. Allocates nothing either way.
   *
   * @return false if it does not fit; the loop is then as it was
   */
  public final boolean tryAdd(T entry) {
    boolean wasTrying = startTrying();
    try {
      add(entry);
      owner.closeNested();
      return true;
    } catch (OverflowException e) {
      takeBack();
      return false;
    } finally {
      owner.trying = wasTrying;
    }
  }

  /**
   * Adds the entry that {@code fields} writes, if it fits. Allocates nothing either way.
   *
   * @return false if it does not fit; the loop is then as it was
   */
  public final boolean tryWrite(Consumer<? super W> fields) {
    boolean wasTrying = startTrying();
    try {
      fields.accept(add());
      owner.closeNested();
      return true;
    } catch (OverflowException e) {
      takeBack();
      return false;
    } finally {
      owner.trying = wasTrying;
    }
  }

  /**
   * Takes back the entry last started, whole or not. After an {@link OverflowException}, call this,
   * finish the section, and add the entry to the next.
   */
  public final void rollback() {
    requireCurrent();
    takeBack();
  }

  /** Returns the number of entries so far. */
  public final int count() {
    return count;
  }

  final void reset() {
    count = 0;
    mark = -1;
  }

  /** Ends the entry at hand, and starts the next with the same writer. */
  protected final void open(StructureWriter entry) {
    requireCurrent();
    if (owner.isNesting()) {
      owner.close(entry);
    }
    if (count == maxCount) {
      mark = -1;
      throw owner.tooMany(name, maxCount);
    }
    mark = owner.position;
    count++;
    owner.open(entry, reserve);
  }

  /**
   * Ends the entry at hand, and adds one that the caller then writes into {@link #buffer}.
   *
   * @return the index of the entry, or -1 if it does not fit
   */
  protected final int place(int size) {
    requireCurrent();
    owner.closeNested();
    int at = owner.position;
    if (count == maxCount || owner.limit - reserve - at < size) {
      return -1;
    }
    mark = at;
    count++;
    owner.position = at + size;
    return at;
  }

  /** Returns the array being written. */
  protected final byte[] buffer() {
    return owner.buffer;
  }

  private boolean startTrying() {
    requireCurrent();
    owner.closeNested();
    mark = -1;
    boolean wasTrying = owner.trying;
    owner.trying = true;
    return wasTrying;
  }

  private void takeBack() {
    if (mark >= 0) {
      owner.abandonNested();
      owner.position = mark;
      mark = -1;
      count--;
    }
  }

  private void requireCurrent() {
    if (owner.next != state) {
      throw owner.outOfOrder(name);
    }
  }
}
