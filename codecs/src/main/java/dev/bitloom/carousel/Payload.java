package dev.bitloom.carousel;

import org.jspecify.annotations.Nullable;

/**
 * The content of a whole module. It stays on the memory account while anything holds it, for a tree
 * keeps the old version of a file until the new one is whole.
 */
final class Payload {
  final byte[] bytes;

  /** The objects in it, once an object carousel has asked. */
  @Nullable ModuleObjects objects;

  private final Reception reception;
  private long cost;
  private int holders = 1;

  /** Takes over bytes that are already on the account. */
  Payload(Reception reception, byte[] bytes) {
    this.reception = reception;
    this.bytes = bytes;
    this.cost = bytes.length;
  }

  /** Reserves memory that lives as long as these bytes. */
  boolean reserve(long more) {
    boolean reserved = reception.reserve(more);
    cost += reserved ? more : 0;
    return reserved;
  }

  void retain() {
    holders++;
  }

  void release() {
    if (--holders == 0) {
      reception.release(cost);
    }
  }
}
