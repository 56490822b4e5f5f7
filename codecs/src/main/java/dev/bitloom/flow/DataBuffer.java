package dev.bitloom.flow;

import static dev.bitloom.transport.PacketListener.PACKET_SIZE;

/** The multiplexer's packets of data, first in and first out. */
final class DataBuffer {
  final byte[] bytes;
  private final int capacity;
  private int first;
  private int size;

  DataBuffer(int capacity) {
    this.capacity = capacity;
    this.bytes = new byte[capacity * PACKET_SIZE];
  }

  int size() {
    return size;
  }

  int room() {
    return capacity - size;
  }

  void add(byte[] packet, int offset) {
    System.arraycopy(packet, offset, bytes, (first + size++) % capacity * PACKET_SIZE, PACKET_SIZE);
  }

  /**
   * Takes out the oldest packet, and returns where it lies in {@link #bytes} until the next add.
   */
  int remove() {
    int offset = first * PACKET_SIZE;
    first = (first + 1) % capacity;
    size--;
    return offset;
  }
}
