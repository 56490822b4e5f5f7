package dev.bitloom.flow;

import dev.bitloom.transport.PacketSupplier;
import java.nio.ByteBuffer;

/** A source of packets that hold their own number. */
final class Numbered implements PacketSupplier {
  private final int pid;
  private final int count;
  private int next;

  Numbered(int pid, int count) {
    this.pid = pid;
    this.count = count;
  }

  static byte[] packet(int pid, int number) {
    return ByteBuffer.allocate(188)
        .putInt(0x47000010 | pid << 8 | (number & 15))
        .putInt(number)
        .array();
  }

  @Override
  public boolean next(byte[] bytes, int offset) {
    if (next == count) {
      return false;
    }
    System.arraycopy(packet(pid, next++), 0, bytes, offset, 188);
    return true;
  }
}
