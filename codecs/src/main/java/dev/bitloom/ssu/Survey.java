package dev.bitloom.ssu;

import dev.bitloom.carousel.CarouselReceiver;
import dev.bitloom.carousel.DataCarousel;
import dev.bitloom.carousel.DataGroup;
import dev.bitloom.signalling.SignallingReceiver;
import dev.bitloom.syntax.dvb.UpdateType;
import dev.bitloom.text.DvbText;
import dev.bitloom.transport.SectionListener;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All that a stream offers at one moment, from its signalling, its UNTs and its carousels. */
final class Survey {
  final Routes routes;
  final List<SubTable> tables;
  final List<Offer> offers = new ArrayList<>();

  private final SignallingReceiver signalling;

  /** The groups of each carousel whose top-level message has arrived, by PID. */
  private final Map<Integer, List<DataGroup>> groups = new HashMap<>();

  /**
   * Where the search for an update's data ended.
   *
   * @param absent whether the stream shows that the data is not on air
   */
  record Place(OptionalInt pid, @Nullable DataGroup group, boolean absent, Optional<String> note) {
    static final Place NONE = new Place(OptionalInt.empty(), null, false, Optional.empty());

    static Place of(int pid, DataGroup group) {
      boolean empty = Groups.isEmpty(group);
      return new Place(
          pid == SectionListener.NO_PID ? OptionalInt.empty() : OptionalInt.of(pid),
          group,
          empty,
          empty ? Optional.of("the update's group is announced, but empty") : Optional.empty());
    }

    static Place missing(OptionalInt pid, boolean absent, String note) {
      return new Place(pid, null, absent, Optional.of(note));
    }
  }

  Survey(
      SignallingReceiver signalling,
      CarouselReceiver carousels,
      Collection<SubTable> tables,
      DvbText text) {
    this.signalling = signalling;
    this.routes = new Routes(signalling);
    this.tables = List.copyOf(tables);
    Set<Integer> located = new HashSet<>();
    var notifying = new HashMap<Integer, List<Route>>();
    for (SubTable table : tables) {
      List<Route> leading =
          notifying.computeIfAbsent(table.index().pid(), pid -> routesTo(pid, Route::hasUnt));
      for (int i = 0; i < table.entries().size(); i++) {
        offers.add(Offer.ofEntry(leading, table, i, text));
      }
      leading.stream().limit(1).forEach(route -> located.addAll(pidsOf(route.serviceId())));
    }
    carousels.dataCarousels().forEach(carousel -> addGroups(carousel, located));
    routes.all.stream()
        .filter(route -> route.type() == UpdateType.PROPRIETARY)
        .forEach(route -> offers.add(Offer.ofProprietary(route)));
  }

  /**
   * A carousel holds updates if a PMT says so, if it lies beside a UNT, or if it names hardware.
   */
  private void addGroups(DataCarousel carousel, Set<Integer> besideUnt) {
    List<DataGroup> listed = Groups.of(carousel);
    if (carousel.hasTwoLayers() || !listed.isEmpty()) {
      groups.put(carousel.pid(), listed);
    }
    List<Route> leading =
        routesTo(carousel.pid(), route -> route.type() == UpdateType.STANDARD_CAROUSEL);
    for (int i = 0; i < listed.size(); i++) {
      var offer = Offer.ofGroup(leading, carousel.pid(), i, listed.get(i));
      if (!leading.isEmpty()
          || besideUnt.contains(carousel.pid())
          || !offer.compatibility().hardware().isEmpty()) {
        offers.add(offer);
      }
    }
  }

  private List<Integer> pidsOf(int serviceId) {
    return signalling.service(serviceId).stream()
        .flatMap(service -> service.components().stream())
        .map(component -> component.pid())
        .toList();
  }

  private List<Route> routesTo(int pid, Predicate<Route> kind) {
    return routes.to(pid).stream().filter(kind).toList();
  }

  boolean hasAllProgramMaps() {
    return signalling.hasAllProgramMaps();
  }

  boolean hasCarousel(int pid) {
    return groups.containsKey(pid) || groups.containsKey(SectionListener.NO_PID);
  }

  /** Follows an entry's association tag to a group. Without a PMT, every carousel is tried. */
  Place locate(Offer offer, OptionalInt serviceId, int tag, Predicate<Compatibility> fits) {
    if (serviceId.isEmpty()) {
      return groups.keySet().stream()
          .sorted()
          .flatMap(pid -> find(pid, offer, fits).stream())
          .findFirst()
          .orElseGet(
              () ->
                  Place.missing(
                      OptionalInt.empty(),
                      false,
                      "the input has no carousel with the update's group"));
    }
    OptionalInt pid = signalling.pidOfAssociationTag(serviceId.getAsInt(), tag);
    if (pid.isEmpty()) {
      return unresolved(serviceId.getAsInt(), tag);
    }
    String carousel = "the carousel" + Route.place(pid.getAsInt());
    if (!hasCarousel(pid.getAsInt())) {
      return Place.missing(pid, false, "the input has no DSI of " + carousel);
    }
    return find(pid.getAsInt(), offer, fits)
        .orElseGet(
            () -> Place.missing(pid, true, carousel + " has no group for the update at present"));
  }

  private Optional<Place> find(int pid, Offer offer, Predicate<Compatibility> fits) {
    List<DataGroup> listed =
        groups.getOrDefault(pid, groups.getOrDefault(SectionListener.NO_PID, List.of()));
    return Groups.find(listed, offer, fits).map(group -> Place.of(pid, group));
  }

  private Place unresolved(int serviceId, int tag) {
    return signalling.service(serviceId).stream()
        .flatMap(service -> service.deferredTags().stream())
        .filter(deferred -> deferred.associationTags().contains(tag))
        .findFirst()
        .map(
            deferred ->
                Place.missing(
                    OptionalInt.empty(),
                    false,
                    "the carousel is in service "
                        + deferred.serviceId()
                        + " of transport stream "
                        + deferred.transportStreamId()))
        .orElseGet(
            () ->
                Place.missing(
                    OptionalInt.empty(),
                    true,
                    String.format(
                        "no stream of service %s has the association tag 0x%04X", serviceId, tag)));
  }
}
