package dev.bitloom.mpe;

/** Gives datagrams one at a time, on request. */
@FunctionalInterface
public interface DatagramSupplier {
  /**
   * Loads the next datagram into an encoder, or returns false when there is none. Its bytes must
   * stay as they are until the next call.
   */
  boolean next(MpeEncoder encoder);

  /** Returns the time from the stream's start before which the datagram just given must not go. */
  default long dueNanos() {
    return 0;
  }
}
