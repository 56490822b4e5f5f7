package dev.bitloom.signalling;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.Table;
import dev.bitloom.transport.TableAssembler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The sub-tables of one table id that are in force, within a memory limit. The assembler forgets
 * each that leaves, so that it is news if it comes back.
 */
final class HeldTables {
  /** About what a sub-table takes beside its bytes, so that many tiny ones are bounded too. */
  private static final int OVERHEAD = 128;

  /** What to do with a table. If it is {@code single}, any sub-table replaces the one before. */
  record Rules(boolean single, Predicate<Bytes> wellFormed, Consumer<List<Bytes>> onChange) {}

  private final Rules rules;
  private final TableAssembler assembler;
  private final long maxBytes;
  private final Discards<SignallingDiscard> discards;
  private final Map<Integer, Table> held = new HashMap<>();
  private long heldBytes;

  HeldTables(
      Rules rules, TableAssembler assembler, long maxBytes, Discards<SignallingDiscard> discards) {
    this.rules = rules;
    this.assembler = assembler;
    this.maxBytes = maxBytes;
    this.discards = discards;
  }

  void accept(Table table) {
    int key = rules.single() ? 0 : table.tableIdExtension();
    Table old = held.get(key);
    long bytes = heldBytes - cost(old) + cost(table);
    if (!table.sections().stream().allMatch(rules.wellFormed())) {
      discards.add(SignallingDiscard.MALFORMED_TABLE);
    } else if (bytes > maxBytes) {
      discards.add(SignallingDiscard.OVER_MEMORY_LIMIT);
      assembler.forget(table);
    } else {
      held.put(key, table);
      heldBytes = bytes;
      if (old != null && !isSameSubTable(old, table)) {
        assembler.forget(old);
      }
      if (old == null || !old.sections().equals(table.sections())) {
        rules.onChange().accept(table.sections());
      }
    }
  }

  void remove(int extension) {
    Table old = held.remove(extension);
    if (old != null) {
      heldBytes -= cost(old);
      assembler.forget(old);
    }
  }

  void clear() {
    held.clear();
    heldBytes = 0;
  }

  private static boolean isSameSubTable(Table a, Table b) {
    return a.pid() == b.pid()
        && a.tableIdExtension() == b.tableIdExtension()
        && a.subTableKey() == b.subTableKey();
  }

  private static long cost(@Nullable Table table) {
    return table == null ? 0 : OVERHEAD + table.sections().stream().mapToLong(Bytes::length).sum();
  }
}
