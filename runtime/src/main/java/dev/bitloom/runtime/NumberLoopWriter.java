package dev.bitloom.runtime;

/** Adds entries to a loop of numbers. */
public final class NumberLoopWriter {
  private final StructureWriter owner;
  private final String name;
  private final int state;
  private final int bits;
  private final boolean signed;
  private final int maxCount;
  int count;

  NumberLoopWriter(
      StructureWriter owner, String name, int state, int bits, boolean signed, int maxCount) {
    this.owner = owner;
    this.name = name;
    this.state = state;
    this.bits = bits;
    this.signed = signed;
    this.maxCount = maxCount;
  }

  /** Adds a number, and returns this loop. One that is refused leaves the loop as it was. */
  public NumberLoopWriter add(long value) {
    if (owner.next != state) {
      throw owner.outOfOrder(name);
    }
    int spare = Long.SIZE - bits;
    if ((signed ? value << spare >> spare : value << spare >>> spare) != value) {
      throw owner.tooWide(name, value, bits, signed);
    }
    if (count == maxCount) {
      throw owner.tooMany(name, maxCount);
    }
    if (owner.remaining() < bits / 8) {
      throw owner.overflow(name, bits / 8, owner.remaining());
    }
    BitAccess.put(owner.buffer, owner.position, 0, bits, value);
    owner.position += bits / 8;
    count++;
    return this;
  }

  /** Adds every number of another loop, and returns this loop. */
  public NumberLoopWriter addAll(NumberLoop values) {
    for (int i = 0, size = values.size(); i < size; i++) {
      add(values.valueAt(i));
    }
    return this;
  }

  /** Returns the number of entries so far. */
  public int count() {
    return count;
  }
}
