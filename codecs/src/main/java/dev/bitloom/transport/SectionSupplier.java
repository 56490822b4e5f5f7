package dev.bitloom.transport;

import java.util.Iterator;

/** Gives sections one at a time, as a {@link Multiplexer} has room for them. */
@FunctionalInterface
public interface SectionSupplier {
  /** The size of the largest section in bytes. */
  int MAX_SECTION_SIZE = 4096;

  /** What {@link #next} returns when there are no more sections. */
  int END = -1;

  /**
   * Writes the next section, and returns its size or {@link #END}. The array has room for {@link
   * #MAX_SECTION_SIZE} bytes from {@code offset}.
   */
  int next(byte[] bytes, int offset);

  /** Returns the time from the stream's start before which the section just given must not go. */
  default long dueNanos() {
    return 0;
  }

  /** Returns a supplier that gives these sections once. */
  static SectionSupplier of(Iterable<byte[]> sections) {
    Iterator<byte[]> rest = sections.iterator();
    return (bytes, offset) -> {
      if (!rest.hasNext()) {
        return END;
      }
      byte[] section = rest.next();
      Sections.checkWhole(section, 0, section.length);
      System.arraycopy(section, 0, bytes, offset, section.length);
      return section.length;
    };
  }
}
