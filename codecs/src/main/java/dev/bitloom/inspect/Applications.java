package dev.bitloom.inspect;

import dev.bitloom.carousel.CarouselReceiver;
import dev.bitloom.signalling.SignallingReceiver;
import dev.bitloom.syntax.dvb.ApplicationInformationView;
import dev.bitloom.text.DvbText;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.SectionFilter;
import dev.bitloom.transport.SectionSource;
import dev.bitloom.transport.Table;
import dev.bitloom.transport.TableAssembler;
import dev.bitloom.transport.TableDiscard;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the last AIT of each type on each PID. */
final class Applications {
  private static final int MAX_SECTIONS = 1024;

  private record Key(int pid, int type) {}

  private final Map<Key, Table> tables =
      new TreeMap<>(Comparator.comparingInt(Key::pid).thenComparingInt(Key::type));
  private final TableAssembler assembler = new TableAssembler(this::onTable);
  private final DvbText text;
  private final Discards<InspectionDiscard> discards;
  private int sections;

  Applications(SectionSource source, DvbText text, Discards<InspectionDiscard> discards) {
    this.text = text;
    this.discards = discards;
    source.subscribe(
        SectionFilter.onEveryPid().withTableId(ApplicationInformationView.TABLE_ID), assembler);
  }

  Discards<TableDiscard> tableDiscards() {
    return assembler.discards();
  }

  List<Application> list(SignallingReceiver signalling, CarouselReceiver carousels) {
    var reader = new ApplicationReader(signalling, carousels, text, discards);
    return tables.values().stream().flatMap(table -> reader.read(table).stream()).toList();
  }

  private void onTable(Table table) {
    var key = new Key(table.pid(), table.tableIdExtension());
    Table before = tables.get(key);
    int growth = table.sections().size() - (before == null ? 0 : before.sections().size());
    if (sections + growth > MAX_SECTIONS) {
      discards.add(InspectionDiscard.OVER_LIMIT);
    } else {
      sections += growth;
      tables.put(key, table);
    }
  }
}
