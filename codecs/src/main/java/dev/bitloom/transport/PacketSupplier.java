package dev.bitloom.transport;

/** Gives transport packets one at a time, on request. */
@FunctionalInterface
public interface PacketSupplier {
  /** Writes the next packet's 188 bytes, or returns false when there are no more. */
  boolean next(byte[] bytes, int offset);

  /** Returns the time from the stream's start before which the packet just given must not go. */
  default long dueNanos() {
    return 0;
  }

  /**
   * Returns the packets of some sections on one PID, with no multiplexer. When the sections end,
   * the packet under way is filled and given out. Asked again after that, it asks for more.
   */
  static PacketSupplier ofSections(int pid, Packing packing, SectionSupplier sections) {
    return new SectionPackets(pid, packing, sections);
  }
}
