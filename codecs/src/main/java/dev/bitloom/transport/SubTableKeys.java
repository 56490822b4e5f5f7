package dev.bitloom.transport;

/** The keys that {@link SubTableKey} offers. */
final class SubTableKeys {
  private SubTableKeys() {}

  static boolean isEit(int tableId) {
    return tableId >= 0x4E && tableId <= 0x6F;
  }

  static long standard(byte[] bytes, int offset, int length) {
    int tableId = Byte.toUnsignedInt(bytes[offset]);
    int count =
        switch (tableId) {
          case 0x42, 0x46 -> 2; // SDT
          case 0x4B, 0x4C -> 3; // UNT, INT
          default -> isEit(tableId) ? 4 : 0;
        };
    return leading(count, bytes, offset, length);
  }

  static long leading(int count, byte[] bytes, int offset, int length) {
    long key = 0;
    for (int i = 0; i < Math.min(count, length - Sections.MIN_LONG_SIZE); i++) {
      key = key * 256 + Byte.toUnsignedInt(bytes[offset + Sections.LONG_HEADER_SIZE + i]);
    }
    return key;
  }
}
