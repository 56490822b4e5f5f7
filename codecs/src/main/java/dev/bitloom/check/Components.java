package dev.bitloom.check;

import dev.bitloom.signalling.Component;
import dev.bitloom.signalling.DataBroadcast;
import dev.bitloom.signalling.Service;
import dev.bitloom.signalling.SignallingListener;
import dev.bitloom.signalling.SignallingReceiver;
import dev.bitloom.syntax.dvb.DataBroadcastId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The signalling by PID. */
final class Components implements SignallingListener {
  /** A component, in one of the services that list it. */
  record Listing(Service service, Component component) {}

  private final Map<Integer, Service> services = new HashMap<>();
  private final Map<Integer, TreeMap<Integer, Listing>> byPid = new HashMap<>();
  private final SignallingReceiver signalling;

  Components(SignallingReceiver signalling) {
    this.signalling = signalling;
    signalling.addListener(this);
  }

  @Override
  public void onService(Service service) {
    onServiceRemoved(service);
    services.put(service.id(), service);
    for (Component component : service.components()) {
      byPid
          .computeIfAbsent(component.pid(), pid -> new TreeMap<>())
          .put(service.id(), new Listing(service, component));
    }
  }

  @Override
  public void onServiceRemoved(Service service) {
    Service old = services.remove(service.id());
    if (old != null) {
      for (Component component : old.components()) {
        Map<Integer, Listing> listings = byPid.get(component.pid());
        if (listings != null) {
          listings.remove(old.id());
        }
      }
    }
  }

  /**
   * Returns the listings of a PID. Of a PID that very many services share, the first stand for all.
   */
  List<Listing> on(int pid) {
    Map<Integer, Listing> listings = byPid.get(pid);
    return listings == null
        ? List.of()
        : listings.values().stream().limit(Archive.MAX_COMPARED).toList();
  }

  /** Returns the listing with the lowest service id. */
  @Nullable Listing first(int pid) {
    TreeMap<Integer, Listing> listings = byPid.get(pid);
    return listings == null || listings.isEmpty() ? null : listings.firstEntry().getValue();
  }

  /** Returns the first announcement of a kind of data on a PID. */
  Optional<DataBroadcast> announced(int pid, DataBroadcastId id) {
    Listing listing = first(pid);
    return listing == null ? Optional.empty() : listing.component().dataBroadcast(id);
  }

  /** Returns the PID that an association tag means to the first service on a PID that knows it. */
  OptionalInt resolve(int pid, int associationTag) {
    return on(pid).stream()
        .flatMapToInt(
            at -> signalling.pidOfAssociationTag(at.service().id(), associationTag).stream())
        .findFirst();
  }

  /** Returns whether a PID is listed, and none of its services has the tag or defers it. */
  boolean dangles(int pid, int associationTag) {
    List<Listing> listings = on(pid);
    return !listings.isEmpty()
        && resolve(pid, associationTag).isEmpty()
        && listings.stream()
            .flatMap(listing -> listing.service().deferredTags().stream())
            .noneMatch(deferred -> deferred.associationTags().contains(associationTag));
  }
}
