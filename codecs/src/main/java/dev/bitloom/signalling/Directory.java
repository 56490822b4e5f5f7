package dev.bitloom.signalling;

import dev.bitloom.signalling.internal.Listeners;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins what the tables say into services and networks, and tells listeners what changed. */
final class Directory {
  private record NetworkKey(Network.Kind kind, int id) {}

  private final Listeners<SignallingListener> listeners = new Listeners<>();
  private final Map<Integer, Program> programs = new HashMap<>();
  private final Map<Integer, Service> services = new TreeMap<>();
  private final Map<NetworkKey, Network> networks =
      new TreeMap<>(Comparator.comparing(NetworkKey::kind).thenComparingInt(NetworkKey::id));
  private Map<Integer, Integer> pmtPids = Map.of();
  private Map<Integer, ServiceEntry> entries = Map.of();
  private @Nullable List<Service> serviceList;
  private int awaitedPrograms;

  void addListener(SignallingListener listener) {
    listeners.add(listener);
    services().forEach(listener::onService);
    networks().forEach(listener::onNetwork);
  }

  void removeListener(SignallingListener listener) {
    listeners.remove(listener);
  }

  List<Service> services() {
    if (serviceList == null) {
      serviceList = List.copyOf(services.values());
    }
    return serviceList;
  }

  Optional<Service> service(int id) {
    return Optional.ofNullable(services.get(id));
  }

  List<Network> networks() {
    return List.copyOf(networks.values());
  }

  boolean hasAllPrograms() {
    return awaitedPrograms == 0;
  }

  /** Takes a PAT. A program that moves to another PID keeps its PMT until the next arrives. */
  void setPmtPids(Map<Integer, Integer> next) {
    var ids = new TreeSet<>(pmtPids.keySet());
    ids.removeAll(next.keySet());
    ids.forEach(programs::remove);
    ids.addAll(next.keySet());
    pmtPids = next;
    awaitedPrograms = (int) next.keySet().stream().filter(id -> !programs.containsKey(id)).count();
    refresh(ids);
  }

  void setProgram(int id, Program program) {
    if (programs.put(id, program) == null && pmtPids.containsKey(id)) {
      awaitedPrograms--;
    }
    refresh(List.of(id));
  }

  void setEntries(Map<Integer, ServiceEntry> next) {
    var ids = new TreeSet<>(entries.keySet());
    ids.addAll(next.keySet());
    entries = next;
    refresh(ids);
  }

  void setNetwork(Network network) {
    boolean actual = network.kind() == Network.Kind.ACTUAL;
    Network old = networks.put(new NetworkKey(network.kind(), actual ? 0 : network.id()), network);
    var news = new ArrayList<Consumer<SignallingListener>>();
    if (old != null && old.id() != network.id()) {
      news.add(listener -> listener.onNetworkRemoved(old));
    }
    news.add(listener -> listener.onNetwork(network));
    listeners.tell(news);
  }

  void clear() {
    List<Network> gone = networks();
    networks.clear();
    programs.clear();
    pmtPids = Map.of();
    entries = Map.of();
    awaitedPrograms = 0;
    List<Consumer<SignallingListener>> news = rejoin(List.copyOf(services.keySet()));
    gone.forEach(network -> news.add(listener -> listener.onNetworkRemoved(network)));
    listeners.tell(news);
  }

  /** Brings all these services up to date before the first listener hears of any. */
  private void refresh(Collection<Integer> ids) {
    listeners.tell(rejoin(ids));
  }

  private List<Consumer<SignallingListener>> rejoin(Collection<Integer> ids) {
    var news = new ArrayList<Consumer<SignallingListener>>();
    for (int id : ids) {
      Service next = join(id);
      Service old = next == null ? services.remove(id) : services.put(id, next);
      if (next != null && !next.equals(old)) {
        news.add(listener -> listener.onService(next));
      } else if (next == null && old != null) {
        news.add(listener -> listener.onServiceRemoved(old));
      }
    }
    serviceList = null;
    return news;
  }

  private @Nullable Service join(int id) {
    Integer pid = pmtPids.get(id);
    if (pid == null && !programs.containsKey(id) && !entries.containsKey(id)) {
      return null;
    }
    OptionalInt pmtPid = pid == null ? OptionalInt.empty() : OptionalInt.of(pid);
    return new Service(id, pmtPid, programs.get(id), entries.getOrDefault(id, ServiceEntry.NONE));
  }
}
