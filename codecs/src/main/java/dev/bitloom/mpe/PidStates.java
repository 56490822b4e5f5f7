package dev.bitloom.mpe;

import dev.bitloom.signalling.Component;
import dev.bitloom.signalling.Service;
import dev.bitloom.signalling.SignallingListener;
import dev.bitloom.syntax.dvb.DataBroadcastId;
import dev.bitloom.syntax.dvb.MultiprotocolEncapsulationInfoView;
import dev.bitloom.transport.SectionListener;
import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** For each PID, what its selector says and what it has carried. */
final class PidStates implements SignallingListener {
  private static final int PID_COUNT = 0x2000;

  /** The state of one PID. */
  static final class State {
    int macAddressRange;
    boolean mapsGroups;
    long datagrams;
    long bytes;
  }

  private final @Nullable State[] states = new State[PID_COUNT - SectionListener.NO_PID];
  private final MultiprotocolEncapsulationInfoView info = new MultiprotocolEncapsulationInfoView();
  private final int defaultRange;

  PidStates(int defaultRange) {
    this.defaultRange = defaultRange;
  }

  State of(int pid) {
    State state = states[pid - SectionListener.NO_PID];
    if (state == null) {
      state = new State();
      state.macAddressRange = defaultRange;
      states[pid - SectionListener.NO_PID] = state;
    }
    return state;
  }

  SortedMap<Integer, Long> counts(ToLongFunction<State> counter) {
    var counts = new TreeMap<Integer, Long>();
    for (int i = 0; i < states.length; i++) {
      State state = states[i];
      if (state != null && state.datagrams > 0) {
        counts.put(i + SectionListener.NO_PID, counter.applyAsLong(state));
      }
    }
    return Collections.unmodifiableSortedMap(counts);
  }

  @Override
  public void onService(Service service) {
    for (Component component : service.components()) {
      var broadcast = component.dataBroadcast(DataBroadcastId.MULTIPROTOCOL_ENCAPSULATION);
      if (broadcast.isPresent() && info.tryWrap(broadcast.get().selector())) {
        State state = of(component.pid());
        int range = info.macAddressRange();
        state.macAddressRange = range >= 1 && range <= MpeFormat.MAC_SIZE ? range : defaultRange;
        state.mapsGroups = info.macIpMappingFlag();
      }
    }
  }
}
