package dev.bitloom.runtime.layout;

import java.util.Arrays;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** The JSON of sections seen lately, in bounded memory. Most of a broadcast is repeats. */
final class RecentLines {
  private static final int SLOTS = 1 << 13;
  private static final int MAX_BYTES = 8 << 20;

  private static final class Entry {
    final int pid;
    final byte[] section;
    final byte[] line;

    Entry(int pid, byte[] section, byte[] line) {
      this.pid = pid;
      this.section = section;
      this.line = line;
    }

    int size() {
      return section.length + line.length;
    }
  }

  private final @Nullable Entry[] entries = new Entry[SLOTS];
  private final CRC32 hash = new CRC32();
  private int held;

  /** Returns the line for exactly these bytes on this PID, or null. */
  byte @Nullable [] get(int pid, byte[] bytes, int offset, int length) {
    Entry entry = entries[slot(pid, bytes, offset, length)];
    return entry != null
            && entry.pid == pid
            && Arrays.equals(entry.section, 0, entry.section.length, bytes, offset, offset + length)
        ? entry.line
        : null;
  }

  void put(int pid, byte[] bytes, int offset, int length, byte[] line) {
    if (held > MAX_BYTES) {
      Arrays.fill(entries, null);
      held = 0;
    }
    int slot = slot(pid, bytes, offset, length);
    Entry old = entries[slot];
    var entry = new Entry(pid, Arrays.copyOfRange(bytes, offset, offset + length), line);
    entries[slot] = entry;
    held += entry.size() - (old == null ? 0 : old.size());
  }

  private int slot(int pid, byte[] bytes, int offset, int length) {
    hash.reset();
    hash.update(bytes, offset, length);
    return ((int) hash.getValue() ^ pid) & (SLOTS - 1);
  }
}
