package dev.bitloom.signalling;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.mpeg.LongSectionHeader;
import dev.bitloom.transport.Discards;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Assembles the sub-tables of one table id. A repeat is known by its bytes, since senders do change
 * a table and keep its version, and costs no allocation.
 */
final class TableStore {
  private static final int PAGE = 256;

  /** What a section costs beyond its bytes, and a version beyond its sections: about the truth. */
  private static final int OVERHEAD = 64;

  private final boolean single;
  private final long maxBytes;
  private final Discards<SignallingDiscard> discards;
  private final Predicate<Bytes> wellFormed;
  private final Consumer<List<Bytes>> onTable;
  private final @Nullable SubTable[] @Nullable [] pages = new SubTable[PAGE][];
  private long heldBytes;

  /**
   * Makes a store. If it is {@code single}, the table describes the stream at hand, and so a
   * sub-table with another extension replaces the one before.
   */
  TableStore(
      boolean single,
      long maxBytes,
      Discards<SignallingDiscard> discards,
      Predicate<Bytes> wellFormed,
      Consumer<List<Bytes>> onTable) {
    this.single = single;
    this.maxBytes = maxBytes;
    this.discards = discards;
    this.wellFormed = wellFormed;
    this.onTable = onTable;
  }

  void accept(LongSectionHeader header, Bytes section) {
    int key = single ? 0 : header.tableIdExtension();
    SubTable table = find(key);
    if (table != null && table.holds(header.sectionNumber(), section)) {
      return;
    }
    if (!wellFormed.test(section)) {
      discards.add(SignallingDiscard.MALFORMED_SECTION);
    } else if (heldBytes + section.length() + emptyCost(header.lastSectionNumber() + 1)
        > maxBytes) {
      discards.add(SignallingDiscard.MEMORY_LIMIT);
    } else {
      store(table == null ? create(key) : table, header, section.copy());
    }
  }

  /** Forgets a sub-table, so that its next sections are news. */
  void remove(int extension) {
    SubTable table = find(extension);
    if (table != null) {
      heldBytes -= table.cost();
      table.current = null;
      table.pending = null;
    }
  }

  void clear() {
    Arrays.fill(pages, null);
    heldBytes = 0;
  }

  private void store(SubTable table, LongSectionHeader header, Bytes section) {
    heldBytes -= table.cost();
    Version version = versionFor(table, header);
    version.put(header.sectionNumber(), section);
    if (version.isWhole()) {
      table.current = version;
      table.pending = version.equals(table.pending) ? null : table.pending;
    }
    heldBytes += table.cost();
    if (version.isWhole()) {
      onTable.accept(List.of(version.sections));
    }
  }

  private Version versionFor(SubTable table, LongSectionHeader header) {
    if (table.current != null && table.current.matches(header)) {
      return table.current;
    }
    if (table.pending != null && table.pending.matches(header)) {
      return table.pending;
    }
    if (table.pending != null) {
      discards.add(SignallingDiscard.SUPERSEDED, table.pending.count);
    }
    table.pending = new Version(header);
    return table.pending;
  }

  private @Nullable SubTable find(int key) {
    var page = pages[key / PAGE];
    return page == null ? null : page[key % PAGE];
  }

  private SubTable create(int key) {
    var page = pages[key / PAGE];
    if (page == null) {
      page = new SubTable[PAGE];
      pages[key / PAGE] = page;
    }
    var table = new SubTable();
    page[key % PAGE] = table;
    return table;
  }

  private static long emptyCost(int sections) {
    return OVERHEAD + (long) Long.BYTES * sections;
  }

  /** The version in force, and the one that is arriving. */
  private static final class SubTable {
    @Nullable Version current;
    @Nullable Version pending;

    boolean holds(int number, Bytes section) {
      return (current != null && current.holds(number, section))
          || (pending != null && pending.holds(number, section));
    }

    long cost() {
      return (current == null ? 0 : current.cost) + (pending == null ? 0 : pending.cost);
    }
  }

  private static final class Version {
    final int extension;
    final int number;
    final Bytes[] sections;
    int count;
    long cost;

    Version(LongSectionHeader header) {
      extension = header.tableIdExtension();
      number = header.versionNumber();
      sections = new Bytes[header.lastSectionNumber() + 1];
      cost = emptyCost(sections.length);
    }

    boolean matches(LongSectionHeader header) {
      return extension == header.tableIdExtension()
          && number == header.versionNumber()
          && sections.length == header.lastSectionNumber() + 1;
    }

    boolean holds(int index, Bytes section) {
      return index < sections.length && section.equals(sections[index]);
    }

    boolean isWhole() {
      return count == sections.length;
    }

    void put(int index, Bytes section) {
      if (sections[index] == null) {
        count++;
        cost += OVERHEAD;
      } else {
        cost -= sections[index].length();
      }
      sections[index] = section;
      cost += section.length();
    }
  }
}
