package dev.bitloom.benchmarks;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The usual table-driven CRC-32/MPEG-2, as a baseline. */
final class SlicingBy16 {
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
  private static final int[] TABLE = new int[16 * 256];

  static {
    for (int i = 0; i < TABLE.length; i++) {
      int crc = i < 256 ? i << 24 : TABLE[i - 256];
      for (int bit = 0; bit < 8; bit++) {
        crc = crc < 0 ? (crc << 1) ^ 0x04C11DB7 : crc << 1;
      }
      TABLE[i] = crc;
    }
  }

  private SlicingBy16() {}

  static int compute(byte[] bytes, int offset, int length) {
    int crc = -1;
    int at = offset;
    int end = offset + length;
    for (; at <= end - 16; at += 16) {
      crc =
          slice((int) INTS.get(bytes, at + 12), 0)
              ^ slice((int) INTS.get(bytes, at + 8), 1024)
              ^ slice((int) INTS.get(bytes, at + 4), 2048)
              ^ slice((int) INTS.get(bytes, at) ^ crc, 3072);
    }
    for (; at < end; at++) {
      crc = (crc << 8) ^ TABLE[((crc >>> 24) ^ bytes[at]) & 0xFF];
    }
    return crc;
  }

  private static int slice(int word, int base) {
    return TABLE[base + 768 + (word >>> 24)]
        ^ TABLE[base + 512 + ((word >>> 16) & 0xFF)]
        ^ TABLE[base + 256 + ((word >>> 8) & 0xFF)]
        ^ TABLE[base + (word & 0xFF)];
  }
}
