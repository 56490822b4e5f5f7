package dev.bitloom.signalling;

import dev.bitloom.runtime.LoopWriter;
import dev.bitloom.runtime.OverflowException;
import dev.bitloom.runtime.StructureWriter;
import dev.bitloom.syntax.dvb.*;
import dev.bitloom.syntax.mpeg.*;
import dev.bitloom.text.DvbText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Writes the tables of a description, each over as many sections as it needs. */
final class TableWriter {
  private static final int SECTION_SIZE = 1024;
  private static final int MAX_SECTIONS = 256;
  private static final int SERVICES_PER_LIST = 85;
  private static final int SERVICES_PER_ENTRY = 3 * SERVICES_PER_LIST;

  /** Starts a section, and fills it with the entries from {@link #next} on that fit. */
  private interface Filler {
    StructureWriter fill(int sectionNumber, int lastSectionNumber);
  }

  private final int streamId;
  private final int networkId;
  private final int version;
  private final DvbText text;
  private final List<ServiceBuilder> services;
  private final byte[] buffer = new byte[SECTION_SIZE];

  /** The index of the first entry of the table at hand that no section has yet. */
  private int next;

  TableWriter(
      int streamId, int networkId, int version, DvbText text, List<ServiceBuilder> services) {
    this.streamId = streamId;
    this.networkId = networkId;
    this.version = version;
    this.text = text;
    this.services = services;
  }

  List<byte[]> pat(boolean withNetwork) {
    var out = new ProgramAssociationWriter();
    return split(
        "the PAT",
        services.size(),
        this::serviceName,
        (number, last) -> {
          out.wrap(buffer, 0).transportStreamId(streamId).versionNumber(version);
          var programs = out.sectionNumber(number).lastSectionNumber(last).programs();
          if (withNetwork && number == 0) {
            programs.add().programNumber(0).pid(NetworkInformation.PID);
          }
          takeWhile(
              services.size(),
              i ->
                  programs.tryWrite(
                      entry ->
                          entry.programNumber(services.get(i).id).pid(services.get(i).pmtPid)));
          return out;
        });
  }

  byte[] pmt(ServiceBuilder service) {
    var out = new ProgramMapWriter().wrap(buffer, 0);
    try {
      out.programNumber(service.id).versionNumber(version).pcrPid(service.pcrPid);
      copy(service.programDescriptors.toDescriptors(), out.descriptors());
      for (ComponentBuilder component : service.components.values()) {
        var stream =
            out.streams().add().streamType(component.streamType).elementaryPid(component.pid);
        copy(component.descriptors.toDescriptors(), stream.descriptors());
      }
      return Arrays.copyOf(buffer, out.finish());
    } catch (OverflowException e) {
      throw new IllegalArgumentException(tooLarge("the PMT of service " + service.id), e);
    }
  }

  List<byte[]> sdt() {
    var out = new ServiceDescriptionWriter();
    var descriptors = services.stream().map(service -> service.sdtDescriptors(text)).toList();
    return split(
        "the SDT",
        services.size(),
        this::serviceName,
        (number, last) -> {
          out.wrap(buffer, 0).tableId(ServiceDescription.ACTUAL).transportStreamId(streamId);
          out.versionNumber(version).sectionNumber(number).lastSectionNumber(last);
          var entries = out.originalNetworkId(networkId).services();
          takeWhile(
              services.size(),
              i ->
                  entries.tryWrite(
                      entry ->
                          copy(
                              descriptors.get(i),
                              entry.serviceId(services.get(i).id).descriptors())));
          return out;
        });
  }

  /** Writes a NIT or a BAT. Its entries are the first loop's descriptors, then the streams. */
  List<byte[]> network(NetworkBuilder network) {
    List<SiDescriptor> first = detach(network.firstLoop(text));
    List<Descriptors> streams = streamEntries(network);
    var nit = new NetworkInformationWriter();
    var bat = new BouquetAssociationWriter();
    String name = "the table of " + network;
    return split(
        name,
        first.size() + streams.size(),
        i -> "the stream's entry",
        (number, last) -> {
          if (network.bouquet) {
            bat.wrap(buffer, 0).bouquetId(network.id).versionNumber(version);
            bat.sectionNumber(number).lastSectionNumber(last);
            fillNetwork(first, bat.descriptors(), streams, bat::transportStreams);
            return bat;
          }
          nit.wrap(buffer, 0).tableId(NetworkInformation.ACTUAL).networkId(network.id);
          nit.versionNumber(version).sectionNumber(number).lastSectionNumber(last);
          fillNetwork(first, nit.descriptors(), streams, nit::transportStreams);
          return nit;
        });
  }

  private void fillNetwork(
      List<SiDescriptor> first,
      LoopWriter<SiDescriptor, ?> firstLoop,
      List<Descriptors> streams,
      Supplier<LoopWriter<TransportStreamEntry, TransportStreamEntryWriter>> secondLoop) {
    if (next < first.size()) {
      repeatSpecifier(first, firstLoop);
      takeWhile(first.size(), i -> firstLoop.tryAdd(first.get(i)));
    }
    if (next >= first.size()) {
      var entries = secondLoop.get();
      takeWhile(
          first.size() + streams.size(),
          i ->
              entries.tryWrite(
                  entry -> {
                    entry.transportStreamId(streamId).originalNetworkId(networkId);
                    copy(streams.get(i - first.size()), entry.descriptors());
                  }));
    }
  }

  /** A private data specifier ends with its loop, so a loop that goes on must say it again. */
  private void repeatSpecifier(List<SiDescriptor> descriptors, LoopWriter<SiDescriptor, ?> loop) {
    for (int i = next - 1; i >= 0; i--) {
      if (descriptors.get(i).descriptorTag() == PrivateDataSpecifierDescriptorView.TAG) {
        loop.add(descriptors.get(i));
        return;
      }
    }
  }

  /** Returns this stream's entry: several, if one section cannot list all its services. */
  private List<Descriptors> streamEntries(NetworkBuilder network) {
    var entries = new ArrayList<Descriptors>();
    var entry = new Descriptors.Collector().addAll(network.transportDescriptors.toDescriptors());
    for (int from = 0; from < services.size(); from += SERVICES_PER_LIST) {
      if (from > 0 && from % SERVICES_PER_ENTRY == 0) {
        entries.add(entry.toDescriptors());
        entry = new Descriptors.Collector();
      }
      var listed = services.subList(from, Math.min(from + SERVICES_PER_LIST, services.size()));
      entry.add(
          out -> {
            var list = out.body(new ServiceListDescriptorWriter()).services();
            listed.forEach(service -> list.add().serviceId(service.id).serviceType(service.type));
          });
    }
    entries.add(entry.toDescriptors());
    return entries;
  }

  /** Writes a table twice: the first time only tells how many sections it has. */
  private List<byte[]> split(
      String table, int count, IntFunction<String> entryName, Filler filler) {
    int last = write(table, count, entryName, filler, MAX_SECTIONS - 1).size() - 1;
    return write(table, count, entryName, filler, last);
  }

  private List<byte[]> write(
      String table, int count, IntFunction<String> entryName, Filler filler, int last) {
    var sections = new ArrayList<byte[]>();
    next = 0;
    do {
      if (sections.size() == MAX_SECTIONS) {
        throw new IllegalArgumentException(table + " needs over " + MAX_SECTIONS + " sections");
      }
      int from = next;
      sections.add(Arrays.copyOf(buffer, filler.fill(sections.size(), last).finish()));
      if (next == from && next < count) {
        throw new IllegalArgumentException(tooLarge(entryName.apply(next) + " in " + table));
      }
    } while (next < count);
    return List.copyOf(sections);
  }

  private void takeWhile(int end, IntPredicate fits) {
    while (next < end && fits.test(next)) {
      next++;
    }
  }

  private String serviceName(int index) {
    return "service " + services.get(index).id;
  }

  private static String tooLarge(String what) {
    return what + " does not fit a section of " + SECTION_SIZE + " bytes";
  }

  private static void copy(Descriptors descriptors, LoopWriter<SiDescriptor, ?> loop) {
    descriptors.forEach(loop::add);
  }

  private static List<SiDescriptor> detach(Descriptors descriptors) {
    var all = new ArrayList<SiDescriptor>();
    descriptors.forEach(descriptor -> all.add(((SiDescriptorView) descriptor).detach()));
    return all;
  }
}
