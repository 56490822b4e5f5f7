package dev.bitloom.ipmac;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.dvb.IpMacNotificationView;
import dev.bitloom.text.DvbText;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sub-tables in force, up to a limit. */
final class TableSet {
  private record Id(int pid, int platformId, int actionType) {}

  private record Held(IntTable table, List<Bytes> sections) {}

  private final Map<Id, Held> held = new HashMap<>();
  private final IpMacNotificationView view = new IpMacNotificationView();
  private final int maxSections;
  private final DvbText text;
  private final Discards<IntDiscard> discards;
  private List<IntTable> ordered = List.of();
  private int sectionCount;

  TableSet(int maxSections, DvbText text, Discards<IntDiscard> discards) {
    this.maxSections = maxSections;
    this.text = text;
    this.discards = discards;
  }

  /** Returns the tables in processing order. */
  List<IntTable> ordered() {
    return ordered;
  }

  /** Puts a table in force and returns it, unless it is malformed, held already or too large. */
  @Nullable IntTable put(Table table) {
    List<Bytes> sections = table.sections();
    long malformed = sections.stream().filter(section -> !view.tryWrap(section)).count();
    if (malformed > 0) {
      discards.add(IntDiscard.MALFORMED_SECTION, malformed);
      return null;
    }
    var id = new Id(table.pid(), view.platformId(), view.actionType());
    Held old = held.get(id);
    if (old != null && old.sections.equals(sections)) {
      return null;
    }
    if (sectionCount + sections.size() - (old == null ? 0 : old.sections.size()) > maxSections) {
      discards.add(IntDiscard.OVER_LIMIT);
      return null;
    }
    var read = new IntTable(table.pid(), sections, text, discards);
    held.put(id, new Held(read, sections));
    order();
    return read;
  }

  /** Drops the tables of a PID, and returns them. */
  List<IntTable> remove(int pid) {
    List<IntTable> removed = ordered.stream().filter(table -> table.pid == pid).toList();
    held.keySet().removeIf(id -> id.pid == pid);
    order();
    return removed;
  }

  private void order() {
    ordered = held.values().stream().map(Held::table).sorted(IntTable.PROCESSING_ORDER).toList();
    sectionCount = ordered.stream().mapToInt(IntTable::sectionCount).sum();
  }
}
