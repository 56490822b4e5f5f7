package dev.bitloom.runtime;

/** CRC-32/MPEG-2: polynomial 0x04C11DB7, all ones to start, no reflection, no final inversion. */
public final class Crc32 {
  private static final int POLYNOMIAL = 0x04C11DB7;

  /** Makes a calculator, for one thread at a time. */
  public Crc32() {}

  /** Returns the CRC of a range. It is 0 for a range that ends with its own right CRC. */
  public int compute(byte[] bytes, int offset, int length) {
    int crc = -1;
    for (int i = 0; i < length; i++) {
      crc ^= bytes[offset + i] << 24;
      for (int bit = 0; bit < 8; bit++) {
        crc = crc << 1 ^ (crc >> 31 & POLYNOMIAL);
      }
    }
    return crc;
  }
}
