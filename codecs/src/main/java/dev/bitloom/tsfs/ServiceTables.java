package dev.bitloom.tsfs;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.atsc.DataServiceTable;
import dev.bitloom.syntax.atsc.DataServiceTableView;
import dev.bitloom.syntax.atsc.NetworkResourcesTableView;
import dev.bitloom.syntax.atsc.ProtocolEncapsulation;
import dev.bitloom.syntax.atsc.ResourceDescriptor;
import dev.bitloom.syntax.atsc.ResourceDescriptorProgramElementView;
import dev.bitloom.syntax.atsc.TsfsSelectorView;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.Table;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the DSTs and NRTs on one PID say of file systems. */
final class ServiceTables {
  record Tap(
      Bytes applicationId,
      int associationTag,
      boolean remote,
      long carouselId,
      Duration dsiTimeout,
      String uri) {}

  /** A stream of another program. */
  record Element(int transportStreamId, int programNumber, int associationTag) {}

  private record Reading(Table table, List<Tap> taps, Map<Integer, Element> elements) {}

  private final Discards<TsfsDiscard> discards;

  /** By table id and extension. */
  private final Map<List<Integer>, Reading> readings = new LinkedHashMap<>();

  ServiceTables(Discards<TsfsDiscard> discards) {
    this.discards = discards;
  }

  static long size(Table table) {
    return table.sections().stream().mapToLong(Bytes::length).sum();
  }

  /** Forgets the version before a table, and returns its size. */
  long removeVersionOf(Table table) {
    Reading old = readings.remove(key(table));
    return old == null ? 0 : size(old.table());
  }

  void add(Table table) {
    var reading = new Reading(table, new ArrayList<>(), new HashMap<>());
    var dst = new DataServiceTableView();
    var nrt = new NetworkResourcesTableView();
    for (Bytes section : table.sections()) {
      if (dst.tryWrap(section)) {
        dst.applications().forEach(application -> read(application, reading.taps()));
      } else if (nrt.tryWrap(section)) {
        nrt.resources()
            .forEach(resource -> read(resource.resourceDescriptor(), reading.elements()));
      } else {
        discards.add(TsfsDiscard.MALFORMED_SECTION);
      }
    }
    readings.put(key(table), reading);
  }

  List<Table> tables() {
    return readings.values().stream().map(Reading::table).toList();
  }

  List<Tap> taps() {
    return readings.values().stream().flatMap(reading -> reading.taps().stream()).toList();
  }

  /** Returns the remote streams by the tags that taps use for them. */
  Map<Integer, Element> elements() {
    var all = new HashMap<Integer, Element>();
    readings.values().forEach(reading -> all.putAll(reading.elements()));
    return all;
  }

  /** A tap is known by its encapsulation and selector. Its {@code use} is not relied on. */
  private void read(DataServiceTable.Application application, List<Tap> taps) {
    var selector = new TsfsSelectorView();
    Bytes id = application.appId().copy();
    for (DataServiceTable.TapEntry entry : application.taps()) {
      if (entry.protocolEncapsulation() != ProtocolEncapsulation.TSFS) {
        continue;
      }
      if (selector.tryWrap(entry.tap().selector())) {
        taps.add(
            new Tap(
                id,
                entry.tap().associationTag(),
                entry.resourceLocation(),
                selector.carouselId(),
                Duration.ofNanos(selector.dsiTimeout() * 1000),
                selector.uri().toUtf8().replace("\0", "")));
      } else {
        discards.add(TsfsDiscard.TAP_WITHOUT_SELECTOR);
      }
    }
  }

  private void read(ResourceDescriptor resource, Map<Integer, Element> elements) {
    if (resource.resourceDescriptorType() != ResourceDescriptor.PROGRAM_ELEMENT) {
      return;
    }
    var element = new ResourceDescriptorProgramElementView();
    if (element.tryWrap(resource.resourceDescriptorDataFields())) {
      elements.put(
          resource.associationTag(),
          new Element(element.transportStreamId(), element.programNum(), element.associationTag()));
    } else {
      discards.add(TsfsDiscard.MALFORMED_RESOURCE);
    }
  }

  private static List<Integer> key(Table table) {
    return List.of(table.tableId(), table.tableIdExtension());
  }
}
