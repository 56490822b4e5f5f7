package dev.bitloom.mpe;

import dev.bitloom.ipmac.Address;
import dev.bitloom.ipmac.IntListener;
import dev.bitloom.ipmac.IntReceiver;
import dev.bitloom.ipmac.IntTable;
import dev.bitloom.ipmac.Route;
import dev.bitloom.signalling.Service;
import dev.bitloom.signalling.SignallingListener;
import dev.bitloom.transport.SectionListener;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/** The PIDs that the INT gives for some addresses, worked out again after each change. */
final class Locator implements IntListener, SignallingListener {
  private final IntReceiver ints;
  private final List<Address> addresses;
  private final OptionalInt platformId;
  private final boolean required;
  private final BitSet pids = new BitSet();
  private boolean stale = true;

  /** Unless the INT's word is {@code required}, every PID passes while it gives none. */
  Locator(IntReceiver ints, List<Address> addresses, OptionalInt platformId, boolean required) {
    this.ints = ints;
    this.addresses = List.copyOf(addresses);
    this.platformId = platformId;
    this.required = required;
  }

  boolean passes(int pid) {
    if (stale) {
      locate();
    }
    return pids.isEmpty() ? !required : pid == SectionListener.NO_PID || pids.get(pid);
  }

  private void locate() {
    pids.clear();
    for (Address address : addresses) {
      for (Route route : ints.routes(address)) {
        if (platformId.orElse(route.platformId()) == route.platformId()) {
          route.pid().ifPresent(pids::set);
        }
      }
    }
    stale = false;
  }

  @Override
  public void onTable(IntTable table) {
    stale = true;
  }

  @Override
  public void onTableRemoved(IntTable table) {
    stale = true;
  }

  @Override
  public void onService(Service service) {
    stale = true;
  }

  @Override
  public void onServiceRemoved(Service service) {
    stale = true;
  }
}
