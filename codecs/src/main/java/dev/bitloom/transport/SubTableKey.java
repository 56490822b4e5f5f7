package dev.bitloom.transport;

/**
 * Tells apart sub-tables that have the same PID, table id and table id extension. The INT and the
 * UNT need this, for their extension holds only a hash of the platform or the manufacturer.
 */
@FunctionalInterface
public interface SubTableKey {
  /**
   * Knows the platform id of an INT, the OUI of a UNT, the original network of an SDT, and the
   * transport stream and original network of an EIT. It gives 0 for other tables.
   */
  SubTableKey STANDARD = SubTableKeys::standard;

  /** Returns the key of a checked section in the long form. */
  long of(byte[] bytes, int offset, int length);

  /** Returns the key made of the first 0 to 8 bytes after {@code last_section_number}. */
  static SubTableKey leadingBytes(int count) {
    if (count < 0 || count > Long.BYTES) {
      throw new IllegalArgumentException("a key has 0 to 8 bytes, not " + count);
    }
    return (bytes, offset, length) -> SubTableKeys.leading(count, bytes, offset, length);
  }
}
