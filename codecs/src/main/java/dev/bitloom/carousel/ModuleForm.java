package dev.bitloom.carousel;

/**
 * What a DII says that decides a module's content. Listings with equal forms share one assembly.
 *
 * @param originalSize the size after inflation, or {@link #ABSENT} if it is not compressed
 * @param crc the CRC, or {@link #ABSENT}
 */
record ModuleForm(int id, int version, long size, int blockSize, long originalSize, long crc) {
  static final int ABSENT = -1;

  private static final long MAX_BLOCKS = 1 << 16;

  boolean isCompressed() {
    return originalSize != ABSENT;
  }

  /** Returns whether 16-bit block numbers can cover the module. */
  boolean isPossible() {
    return size <= blockSize * MAX_BLOCKS;
  }

  boolean fits(int blockNumber, int length) {
    return length > 0 && length == Math.min(blockSize, size - (long) blockNumber * blockSize);
  }
}
