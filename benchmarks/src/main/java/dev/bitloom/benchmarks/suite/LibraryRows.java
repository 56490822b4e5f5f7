package dev.bitloom.benchmarks.suite;

import dev.bitloom.benchmarks.Growth;
import dev.bitloom.benchmarks.Reading;
import dev.bitloom.benchmarks.Sample;
import java.util.ArrayList;
import java.util.List;

/** The rows that measure the library in a warm JVM, with their targets. */
final class LibraryRows {
  private static final String COPY = "memory copy";
  private static final String KAITAI = "Kaitai Struct";
  private static final String BITSTREAM = "biTStream";
  private static final String FLYWEIGHT = "hand-written flyweight";
  private static final String SLICING = "slicing-by-16";
  private static final String MPE = "Demux.fromArray work=MPE";
  private static final String WALK = "Pmt.walk polluted=false";
  private static final String WALK_WITH_CRC = "Pmt.walkWithCrc polluted=false";
  private static final String WRITE = "Pmt.write polluted=false";
  private static final List<Sample> TABLES =
      List.of(Sample.UNT, Sample.INT, Sample.DII, Sample.EIT);

  private final Jmh jmh;
  private final NativePeers peers;
  private final List<Row> rows = new ArrayList<>();

  private LibraryRows(Jmh jmh, NativePeers peers) {
    this.jmh = jmh;
    this.peers = peers;
  }

  static List<Row> of(Jmh jmh, NativePeers peers) {
    var table = new LibraryRows(jmh, peers);
    table.crc();
    table.demux();
    table.tables();
    table.data();
    table.polluted();
    table.withoutEscapeAnalysis();
    table.growth();
    return table.rows;
  }

  private void crc() {
    add("CRC of 4096 bytes", "Crc.bitloom size=4096", "ISA-L", peers.crc(), Goal.speed(0.4));
    for (int size : new int[] {4096, 1024, 256, 188, 64, 16}) {
      Probe slicing = jmh.time("Crc.slicingBy16 size=" + size);
      Goal goal = Goal.speed(size == 4096 ? 5 : 1);
      add("CRC of " + size + " bytes", "Crc.bitloom size=" + size, SLICING, slicing, goal);
    }
  }

  private void demux() {
    String work = "Demux: MPE stream to checked sections";
    add(work, MPE, BITSTREAM, peers.sections(), Goal.speed(20));
    againstCopy(work, "fromArray", "MPE", Goal.speed(0.1));
    againstCopy(work + ", direct buffer", "fromDirectBuffer", "MPE", Goal.NONE);
    againstCopy("Demux: few PIDs wanted", "fromArray", "FEW_PIDS", Goal.speed(0.5));
    againstCopy("Demux: a carousel already held", "fromArray", "CAROUSEL_HELD", Goal.speed(0.5));
    add(
        "Latency: last packet to listener, 4096 bytes, 99.9th percentile of all calls",
        "SectionLatency.everyLastPacket",
        Goal.underMicroseconds(2));
    add("Latency: the same of JMH's samples", "SectionLatency.lastPacket", Goal.NONE);
  }

  private void tables() {
    String work = "PMT validated and walked";
    Probe flyweight = jmh.time("Pmt.flyweight polluted=false");
    add(work, WALK, KAITAI, kaitai(Sample.PMT), Goal.speed(10));
    add(work, WALK, FLYWEIGHT, flyweight, Goal.cost(1.1));
    add(work + ", with CRC", WALK_WITH_CRC, BITSTREAM, peers.walk("bitstream"), Goal.speed(4));
    add(work + ", with CRC", WALK_WITH_CRC, "libdvbpsi", peers.walk("dvbpsi"), Goal.speed(4));
    add("PMT written, with CRC", WRITE, BITSTREAM, peers.write(), Goal.speed(3));
    for (Sample table : TABLES) {
      add(table + ", every field read", read(table), KAITAI, kaitai(table), Goal.speed(8));
    }
  }

  private void data() {
    add("MPE: packets to a datagram", "Mpe.packetsToDatagrams", Goal.NO_ALLOCATION);
    add("MPE: a datagram to packets", "Mpe.datagramsToPackets", Goal.NO_ALLOCATION);
    Probe few = jmh.time("Int.lookUp prefixes=100");
    add("INT look-up, 10,000 prefixes", "Int.lookUp prefixes=10000", "100", few, Goal.cost(3));
    add("325M: request to reply", "FlowControl.answerOnAverage", Goal.NO_ALLOCATION);
    add(
        "325M: request to reply, 99.9th percentile of all calls",
        "FlowControl.everyAnswer",
        Goal.underMicroseconds(5));
    add("325M: the same of JMH's samples", "FlowControl.answer", Goal.NONE);
    add("325M: loopback round trip, 99.9th percentile", "FlowControl.roundTrip", Goal.NONE);
  }

  private void polluted() {
    String work = "Polluted call sites: ";
    String on = " polluted=true";
    Probe flyweight = jmh.time("Pmt.flyweight polluted=false");
    add(work + "MPE stream", MPE + on, BITSTREAM, peers.sections(), Goal.speed(20));
    add(work + "PMT walked", "Pmt.walk" + on, FLYWEIGHT, flyweight, Goal.cost(1.1));
    add(work + "PMT written", "Pmt.write" + on, BITSTREAM, peers.write(), Goal.speed(3));
    add(work + "UNT read", read(Sample.UNT) + on, KAITAI, kaitai(Sample.UNT), Goal.speed(8));
    add(work + "four streams, all receivers at once", "Mixed.receive", Goal.NONE);
  }

  private void withoutEscapeAnalysis() {
    steady("demux", MPE);
    steady("PMT view", WALK_WITH_CRC);
    TABLES.forEach(table -> steady(table + " view", read(table)));
    steady("PMT writer", WRITE);
    steady("MPE received", "Mpe.packetsToDatagrams");
    steady("MPE sent", "Mpe.datagramsToPackets");
    steady("repeated carousel cycles", "Demux.fromArray work=CAROUSEL_HELD");
    steady("repeated tables", "Demux.fromArray work=TABLES_HELD");
    steady("325M reply", "FlowControl.answerOnAverage");
  }

  private void growth() {
    for (Growth growth : Growth.values()) {
      String items =
          switch (growth) {
            case FILES -> " files";
            case MODULES -> " modules";
            case PIDS -> " PIDs";
            case INT_ENTRIES -> " INT entries";
          };
      String work = "Scaling: " + 10 * growth.base() + items;
      String base = growth.base() + items;
      String benchmark = "Growth.receive growth=" + growth + " factor=";
      Probe large = jmh.withoutPauses(benchmark + 10);
      rows.add(
          new Row(work + ", time", large, base, jmh.withoutPauses(benchmark + 1), Goal.cost(12)));
      Probe small = HeldMemory.of(growth, 1);
      rows.add(new Row(work + ", memory", HeldMemory.of(growth, 10), base, small, Goal.cost(12)));
    }
  }

  private static String read(Sample table) {
    return "Table.read table=" + table;
  }

  private Probe kaitai(Sample table) {
    return Reading.kaitai(table).isPresent() ? jmh.time(read(table) + " kaitai=true") : Probe.NONE;
  }

  private void againstCopy(String work, String method, String kind, Goal goal) {
    Probe copy = jmh.time("Demux.arraycopy work=" + kind);
    add(work, "Demux." + method + " work=" + kind, COPY, copy, goal);
  }

  private void steady(String work, String benchmark) {
    Probe probe = jmh.withoutEscapeAnalysis(benchmark);
    rows.add(new Row("No escape analysis: " + work, probe, Goal.NO_ALLOCATION));
  }

  private void add(String work, String benchmark, Goal goal) {
    rows.add(new Row(work, jmh.time(benchmark), goal));
  }

  private void add(String work, String benchmark, String peerName, Probe peer, Goal goal) {
    rows.add(new Row(work, jmh.time(benchmark), peerName, peer, goal));
  }
}
