package dev.bitloom.signalling;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.dvb.*;
import dev.bitloom.syntax.mpeg.*;
import dev.bitloom.text.DvbText;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.SectionListener;
import dev.bitloom.transport.SectionSource;
import dev.bitloom.transport.Subscription;
import dev.bitloom.transport.TableAssembler;
import dev.bitloom.transport.TableDiscard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Follows a stream's PAT, PMTs, SDT, NIT and BAT, and keeps its services up to date.
 *
 * <pre>{@code
 * var demux = new SectionDemux();
 * var signalling = new SignallingReceiver(demux);
 * signalling.addListener(service -> service.components().forEach(System.out::println));
 * demux.feed(bytes);
 * }</pre>
 *
 * <p>A table takes effect when all its sections are there. A PAT with another transport stream id
 * ends all that was known. Bare sections work too, and a bare PMT needs no PAT. A receiver is for
 * one thread at a time, and allocates nothing while tables only repeat.
 */
public final class SignallingReceiver implements AutoCloseable {
  /** The assembler has room for all that is held of the six table ids, and for what arrives. */
  private static final int ASSEMBLY_FACTOR = 16;

  private final Discards<SignallingDiscard> discards = new Discards<>(SignallingDiscard.values());
  private final Directory directory = new Directory();
  private final SectionListener input = this::onSection;
  private final LongSectionHeaderView header = new LongSectionHeaderView();
  private final Map<Integer, HeldTables> tables = new HashMap<>();
  private final List<Subscription> subscriptions = new ArrayList<>();
  private final SectionSource source;
  private final long maxTableBytes;
  private final TableAssembler assembler;
  private final TableReader reader;
  private final PmtSubscriptions pmts;
  private OptionalInt patStreamId = OptionalInt.empty();
  private OptionalInt sdtStreamId = OptionalInt.empty();
  private OptionalInt originalNetworkId = OptionalInt.empty();
  private Subscription otherNitPid = () -> {};
  private int nitPid = NetworkInformation.PID;
  private boolean closed;

  /** Subscribes to a source, with the builder's defaults. */
  public SignallingReceiver(SectionSource source) {
    this(source, builder());
  }

  private SignallingReceiver(SectionSource source, Builder options) {
    this.source = source;
    maxTableBytes = options.maxTableBytes;
    assembler =
        TableAssembler.builder()
            .maxMemory(ASSEMBLY_FACTOR * maxTableBytes)
            .build(table -> held(table.tableId()).accept(table));
    reader = new TableReader(options.text, discards);
    pmts = new PmtSubscriptions(source, input);
    Predicate<Bytes> nit = new NetworkInformationView()::tryWrap;
    follow(
        ProgramAssociation.PID,
        ProgramAssociationView.TABLE_ID,
        true,
        new ProgramAssociationView()::tryWrap,
        this::onPat);
    follow(
        SectionListener.NO_PID,
        ProgramMapView.TABLE_ID,
        false,
        new ProgramMapView()::tryWrap,
        this::onPmt);
    follow(
        ServiceDescription.PID,
        ServiceDescription.ACTUAL,
        true,
        new ServiceDescriptionView()::tryWrap,
        this::onSdt);
    follow(nitPid, NetworkInformation.ACTUAL, true, nit, network(Network.Kind.ACTUAL));
    follow(nitPid, NetworkInformation.OTHER, false, nit, network(Network.Kind.OTHER));
    follow(
        BouquetAssociation.PID,
        BouquetAssociationView.TABLE_ID,
        false,
        new BouquetAssociationView()::tryWrap,
        network(Network.Kind.BOUQUET));
  }

  /** Returns a builder, for a receiver with other character sets or limits. */
  public static Builder builder() {
    return new Builder();
  }

  /** Adds a listener, which hears at once of all that is known. Cancel the result to remove it. */
  public Subscription addListener(SignallingListener listener) {
    directory.addListener(Objects.requireNonNull(listener));
    return () -> directory.removeListener(listener);
  }

  /** Returns the stream's id, from the PAT or else the SDT. */
  public OptionalInt transportStreamId() {
    return patStreamId.isPresent() ? patStreamId : sdtStreamId;
  }

  /** Returns the network that the stream comes from, once the SDT has arrived. */
  public OptionalInt originalNetworkId() {
    return originalNetworkId;
  }

  /** Returns whether a whole PAT has arrived. */
  public boolean hasProgramAssociation() {
    return patStreamId.isPresent();
  }

  /** Returns whether the PAT has arrived, and the PMT of each program in it. */
  public boolean hasAllProgramMaps() {
    return hasProgramAssociation() && directory.hasAllPrograms();
  }

  /** Returns the services that the PAT or the SDT lists, in the order of their ids. */
  public List<Service> services() {
    return directory.services();
  }

  /** Returns one service. */
  public Optional<Service> service(int serviceId) {
    return directory.service(serviceId);
  }

  /**
   * Returns the actual network, then other networks, then bouquets, as far as they have arrived.
   */
  public List<Network> networks() {
    return directory.networks();
  }

  /** Returns the linkages in the first loops of the actual network's NIT and then of each BAT. */
  public List<Linkage> linkages() {
    return networks().stream()
        .filter(network -> network.kind() != Network.Kind.OTHER)
        .flatMap(network -> network.linkages().stream())
        .toList();
  }

  /**
   * Returns whether these ids, as a linkage or a location gives them, mean the stream at hand. The
   * network counts only once the SDT has named it.
   */
  public boolean isThisStream(int originalNetworkId, int transportStreamId) {
    return transportStreamId().equals(OptionalInt.of(transportStreamId))
        && this.originalNetworkId.orElse(originalNetworkId) == originalNetworkId;
  }

  /** Returns the PID of a service's component. */
  public OptionalInt pidOfComponentTag(int serviceId, int componentTag) {
    return pidOf(service(serviceId).flatMap(service -> service.componentWithTag(componentTag)));
  }

  /**
   * Returns the PID that an association tag means in a service (TR 101 202, 4.7.7): the stream
   * whose association tag descriptor has it; or else, if the service defers the tag, what it means
   * in that other service; or else the stream whose component tag is its low byte. The result is
   * empty if the tag leads out of this transport stream, or to a PMT that has not arrived.
   */
  public OptionalInt pidOfAssociationTag(int serviceId, int associationTag) {
    // This runs for each object of a carousel, so the usual path uses no stream and no set.
    Set<Integer> deferring = null;
    Service service = service(serviceId).orElse(null);
    while (service != null) {
      var direct = service.find(component -> component.associationTags().contains(associationTag));
      if (direct.isPresent()) {
        return pidOf(direct);
      }
      DeferredTags deferral = deferral(service, associationTag).orElse(null);
      if (deferral == null || (isHere(deferral) && deferral.serviceId() == service.id())) {
        return pidOf(service.componentWithTag(associationTag & 0xFF));
      }
      deferring = deferring == null ? new HashSet<>() : deferring;
      boolean goesOn = isHere(deferral) && deferring.add(service.id());
      service = goesOn ? service(deferral.serviceId()).orElse(null) : null;
    }
    return OptionalInt.empty();
  }

  /** Returns the live counts of what was passed over. */
  public Discards<SignallingDiscard> discards() {
    return discards;
  }

  /** Returns the live counts of what was dropped while sections were gathered into tables. */
  public Discards<TableDiscard> tableDiscards() {
    return assembler.discards();
  }

  /** Forgets everything, as after tuning to another stream. Listeners hear of each removal. */
  public void reset() {
    tables.values().forEach(HeldTables::clear);
    assembler.reset();
    patStreamId = OptionalInt.empty();
    sdtStreamId = OptionalInt.empty();
    originalNetworkId = OptionalInt.empty();
    followPrograms(Map.of(), NetworkInformation.PID);
    directory.clear();
  }

  /** Stops following the source. What is known stays readable. */
  @Override
  public void close() {
    closed = true;
    subscriptions.forEach(Subscription::cancel);
    followPrograms(Map.of(), NetworkInformation.PID);
  }

  private void follow(
      int pid,
      int tableId,
      boolean single,
      Predicate<Bytes> wellFormed,
      Consumer<List<Bytes>> onTable) {
    var rules = new HeldTables.Rules(single, wellFormed, onTable);
    tables.put(tableId, new HeldTables(rules, assembler, maxTableBytes, discards));
    subscriptions.add(source.subscribe(pid, tableId, input));
  }

  private HeldTables held(int tableId) {
    return Objects.requireNonNull(tables.get(tableId));
  }

  private void onSection(int pid, byte[] bytes, int offset, int length) {
    if (pid != SectionListener.NO_PID
        && header.tryWrap(bytes, offset, length)
        && header.tableId() == ProgramMapView.TABLE_ID
        && !pmts.lists(header.tableIdExtension(), pid)) {
      discards.add(SignallingDiscard.UNLISTED_PROGRAM);
    } else {
      assembler.onSection(pid, bytes, offset, length);
    }
  }

  private void onPat(List<Bytes> sections) {
    var pat = new ProgramAssociationView();
    var pids = new HashMap<Integer, Integer>();
    for (Bytes bytes : sections) {
      pat.wrap(bytes)
          .programs()
          .forEach(entry -> putOnce(pids, entry.programNumber(), entry.pid()));
    }
    if (patStreamId.isPresent() && patStreamId.getAsInt() != pat.transportStreamId()) {
      reset();
    }
    if (closed) {
      return; // A listener has just closed the receiver.
    }
    patStreamId = OptionalInt.of(pat.transportStreamId());
    Integer networkPid = pids.remove(0);
    followPrograms(pids, networkPid == null ? NetworkInformation.PID : networkPid);
    directory.setPmtPids(pids);
  }

  private void followPrograms(Map<Integer, Integer> pmtPids, int networkPid) {
    pmts.follow(pmtPids, held(ProgramMapView.TABLE_ID)::remove);
    if (networkPid != nitPid) {
      nitPid = networkPid;
      otherNitPid.cancel();
      otherNitPid = source.subscribe(networkPid, NetworkInformation.ACTUAL, input);
    }
  }

  private void onPmt(List<Bytes> sections) {
    var views = sections.stream().map(bytes -> new ProgramMapView().wrap(bytes)).toList();
    directory.setProgram(views.get(0).programNumber(), reader.program(views));
  }

  private void onSdt(List<Bytes> sections) {
    var sdt = new ServiceDescriptionView();
    var entries = new HashMap<Integer, ServiceEntry>();
    for (Bytes bytes : sections) {
      sdt.wrap(bytes)
          .services()
          .forEach(row -> putOnce(entries, row.serviceId(), reader.service(row)));
    }
    sdtStreamId = OptionalInt.of(sdt.transportStreamId());
    originalNetworkId = OptionalInt.of(sdt.originalNetworkId());
    directory.setEntries(entries);
  }

  private Consumer<List<Bytes>> network(Network.Kind kind) {
    return sections -> directory.setNetwork(reader.network(kind, sections));
  }

  private <T> void putOnce(Map<Integer, T> map, int id, T value) {
    if (map.putIfAbsent(id, value) != null) {
      discards.add(SignallingDiscard.DUPLICATE_ENTRY);
    }
  }

  private static Optional<DeferredTags> deferral(Service service, int tag) {
    for (DeferredTags deferral : service.deferredTags()) {
      if (deferral.associationTags().contains(tag)) {
        return Optional.of(deferral);
      }
    }
    return Optional.empty();
  }

  private boolean isHere(DeferredTags deferral) {
    int network = deferral.originalNetworkId().orElse(originalNetworkId.orElse(0));
    return isThisStream(network, deferral.transportStreamId());
  }

  private static OptionalInt pidOf(Optional<Component> component) {
    return component.isPresent() ? OptionalInt.of(component.get().pid()) : OptionalInt.empty();
  }

  /** The options of a receiver. */
  public static final class Builder {
    private static final long DEFAULT_MAX_TABLE_BYTES = 1 << 20;

    private DvbText text = DvbText.STANDARD;
    private long maxTableBytes = DEFAULT_MAX_TABLE_BYTES;

    private Builder() {}

    /** Sets how names are read, for operators who mislabel their text. */
    public Builder text(DvbText text) {
      this.text = Objects.requireNonNull(text);
      return this;
    }

    /** Sets how many bytes of sections are held for each table id. The default is 1 MiB. */
    public Builder maxTableBytes(long maxTableBytes) {
      if (maxTableBytes <= 0) {
        throw new IllegalArgumentException("the limit must be above 0, not " + maxTableBytes);
      }
      this.maxTableBytes = Math.min(maxTableBytes, Long.MAX_VALUE / ASSEMBLY_FACTOR);
      return this;
    }

    /** Makes a receiver, and subscribes it to the source. */
    public SignallingReceiver build(SectionSource source) {
      return new SignallingReceiver(source, this);
    }
  }
}
