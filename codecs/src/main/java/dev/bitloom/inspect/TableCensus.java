package dev.bitloom.inspect;

import dev.bitloom.runtime.StructureView;
import dev.bitloom.runtime.layout.Catalog;
import dev.bitloom.runtime.layout.Layout;
import dev.bitloom.syntax.atsc.AtscLayouts;
import dev.bitloom.syntax.dsmcc.DsmccLayouts;
import dev.bitloom.syntax.dvb.DvbLayouts;
import dev.bitloom.syntax.mpeg.CaDescriptorView;
import dev.bitloom.syntax.mpeg.ConditionalAccessView;
import dev.bitloom.syntax.mpeg.MpegLayouts;
import dev.bitloom.syntax.mpeg.SectionHeaderView;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.syntax.smpte.FlowControlSectionView;
import dev.bitloom.syntax.smpte.SmpteLayouts;
import dev.bitloom.transport.SectionListener;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counts the sections of each table on each PID, and tries those that are declared. */
final class TableCensus implements SectionListener {
  private static final int TABLE_IDS = 256;
  private static final int FLOW_CONTROL_OR_AETT = FlowControlSectionView.TABLE_ID;

  record Summary(int pid, int tableId, String name, long sections, long malformedSections)
      implements TableSummary {}

  /** The PIDs of the CAT's entitlement messages. */
  final BitSet emmPids = new BitSet();

  private final @Nullable StructureView[] views = new StructureView[TABLE_IDS];
  private final SectionHeaderView header = new SectionHeaderView();
  private final CaDescriptorView ca = new CaDescriptorView();

  /** By PID plus 1: the sections of each table id, and then the malformed ones. */
  private final long[] @Nullable [] counts = new long[Pids.NULL_PID + 2][];

  TableCensus() {
    var catalog =
        Catalog.of(
            new MpegLayouts(),
            new DvbLayouts(),
            new DsmccLayouts(),
            new AtscLayouts(),
            new SmpteLayouts());
    for (Layout layout : catalog.layouts()) {
      for (int id = 0; id < TABLE_IDS; id++) {
        if (layout.hasTableId(id)) {
          views[id] = layout.newView();
        }
      }
    }
  }

  @Override
  public void onSection(int pid, byte[] bytes, int offset, int length) {
    long[] ofPid = counts[pid + 1];
    if (ofPid == null) {
      ofPid = new long[2 * TABLE_IDS];
      counts[pid + 1] = ofPid;
    }
    int id = header.wrap(bytes, offset, length).tableId();
    ofPid[id]++;
    StructureView view = views[id];
    if (view != null && !view.tryWrap(bytes, offset, length)) {
      ofPid[TABLE_IDS + id]++;
    } else if (view instanceof ConditionalAccessView cat) {
      for (SiDescriptor descriptor : cat.descriptors()) {
        if (ca.tryWrap(descriptor)) {
          emmPids.set(ca.caPid());
        }
      }
    }
  }

  List<TableSummary> list() {
    return IntStream.rangeClosed(NO_PID, Pids.NULL_PID)
        .boxed()
        .flatMap(pid -> on(pid).stream())
        .toList();
  }

  List<TableSummary> on(int pid) {
    long[] ofPid = counts[pid + 1];
    if (ofPid == null) {
      return List.of();
    }
    return IntStream.range(0, TABLE_IDS)
        .filter(id -> ofPid[id] > 0)
        .mapToObj(id -> summary(pid, id, ofPid[id], ofPid[TABLE_IDS + id]))
        .toList();
  }

  private static TableSummary summary(int pid, int id, long sections, long malformed) {
    return id == FLOW_CONTROL_OR_AETT && malformed == sections
        ? new Summary(pid, id, "AETT", sections, 0)
        : new Summary(pid, id, TableNames.of(id), sections, malformed);
  }
}
