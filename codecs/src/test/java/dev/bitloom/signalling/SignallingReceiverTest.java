package dev.bitloom.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.runtime.Crc32;
import dev.bitloom.syntax.dsmcc.DeferredAssociationTagsDescriptorWriter;
import dev.bitloom.syntax.dvb.BouquetAssociationWriter;
import dev.bitloom.syntax.dvb.DataBroadcastId;
import dev.bitloom.syntax.dvb.MultiprotocolEncapsulationInfoWriter;
import dev.bitloom.syntax.mpeg.ProgramAssociationWriter;
import dev.bitloom.testsupport.Hex;
import dev.bitloom.text.CharacterTable;
import dev.bitloom.text.DvbText;
import dev.bitloom.transport.Multiplexer;
import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.TableDiscard;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SignallingReceiverTest implements SignallingListener {
  private final SectionDemux demux = new SectionDemux();
  private final SignallingReceiver receiver = new SignallingReceiver(demux);
  private final List<String> events = new ArrayList<>();

  @Override
  public void onService(Service service) {
    events.add(service.id() + ":" + service.components().size() + service.name());
  }

  @Override
  public void onServiceRemoved(Service service) {
    events.add("-" + service.id());
  }

  @Override
  public void onNetworkRemoved(Network network) {
    events.add("-" + network);
  }

  private static SignallingBuilder stream(int streamId, int... serviceIds) {
    var builder = new SignallingBuilder(streamId, 9);
    for (int id : serviceIds) {
      builder.addService(id, 0x100 + id).name("S").addComponent(0x1000 + id, 0x0B).componentTag(1);
    }
    return builder;
  }

  private static byte[] packets(SignallingBuilder builder) {
    return builder
        .addTo(Multiplexer.builder())
        .minimumDuration(Duration.ofMillis(250))
        .build()
        .toByteArray();
  }

  private void play(SignallingBuilder builder) {
    demux.feed(packets(builder));
  }

  private void play(int pid, byte[] section) {
    demux.feed(
        Multiplexer.builder()
            .repeat(pid, Duration.ofSeconds(9), List.of(section))
            .minimumDuration(Duration.ofMillis(20))
            .build()
            .toByteArray());
  }

  private void feed(byte[] section) {
    demux.feedSection(section, 0, section.length);
  }

  /** Sets the length and the CRC of a section that has room for the latter. */
  private static byte[] seal(byte[] section) {
    ByteBuffer.wrap(section).putShort(1, (short) (0xB000 | (section.length - 3)));
    int body = section.length - 4;
    ByteBuffer.wrap(section).putInt(body, new Crc32().compute(section, 0, body));
    return section;
  }

  private static byte[] section(String hex) {
    return seal(Hex.bytes(hex + "00000000"));
  }

  private static byte[] pat(int version, int number, int last, int program) {
    var buffer = new byte[16];
    var out =
        new ProgramAssociationWriter().wrap(buffer, 0).transportStreamId(1).versionNumber(version);
    out.sectionNumber(number)
        .lastSectionNumber(last)
        .programs()
        .add()
        .programNumber(program)
        .pid(0x100);
    return Arrays.copyOf(buffer, out.finish());
  }

  @Test
  void reportsEachChangeOnce() {
    receiver.addListener(this);
    play(stream(1, 1));
    assertThat(events).containsExactly("1:0", "1:1", "1:1S");
    events.clear();
    play(stream(1, 1));
    assertThat(events).isEmpty();
  }

  @Test
  void lateListenerHearsWhatIsKnownUntilCancelled() {
    play(stream(1, 1, 2));
    receiver.addListener(this).cancel();
    play(stream(1, 3));
    assertThat(events).containsExactly("1:1S", "2:1S");
  }

  @Test
  void followsRemovalAndReturnEvenUnderOneVersion() {
    play(stream(1, 1, 2));
    receiver.addListener(this);
    play(stream(1, 1));
    assertThat(events).endsWith("2:0S", "-2");
    play(stream(1, 1, 2));
    assertThat(receiver.pidOfComponentTag(2, 1)).hasValue(0x1002);
    assertThat(receiver.hasAllProgramMaps()).isTrue();
  }

  @Test
  void followsProgramToAnotherPid() {
    play(stream(1, 1));
    var moved = new SignallingBuilder(1, 9).version(1);
    moved.addService(1, 0x300).addComponent(0x301, 5).componentTag(1);
    play(moved);
    play(0x101, stream(1, 1).tables().get(1).sections().get(0));
    assertThat(receiver.pidOfComponentTag(1, 1)).hasValue(0x301);
  }

  @Test
  void anotherStreamEndsAllThatWasKnown() {
    var first = stream(1, 1);
    first.bouquet(7);
    play(first);
    receiver.addListener(this);
    play(stream(2, 1));
    assertThat(events).containsExactly("1:1S", "-1", "-bouquet 7", "1:0", "1:1", "1:1S");
  }

  @Test
  void returnsToAnEarlierStreamOrPid() {
    var moved = new SignallingBuilder(1, 8);
    moved.addService(1, 0x300).addComponent(0x301, 5).componentTag(1);
    for (SignallingBuilder between : List.of(stream(2, 5), moved)) {
      play(stream(1, 1));
      play(between);
      play(stream(1, 1));
      assertThat(receiver.pidOfComponentTag(1, 1)).hasValue(0x1001);
      assertThat(receiver.originalNetworkId()).hasValue(9);
    }
  }

  @Test
  void repeatsAllocateNothing() throws Exception {
    var builder = stream(1, 1, 2, 300);
    builder.network(5);
    builder.bouquet(6);
    byte[] packets = packets(builder);
    // By reflection, since the module does not read jdk.management.
    Object threads =
        Class.forName("java.lang.management.ManagementFactory")
            .getMethod("getThreadMXBean")
            .invoke(null);
    var allocated =
        Class.forName("com.sun.management.ThreadMXBean")
            .getMethod("getCurrentThreadAllocatedBytes");
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      long before = (long) allocated.invoke(threads);
      for (int i = 0; i < 200; i++) {
        demux.feed(packets);
      }
      least = Math.min(least, (long) allocated.invoke(threads) - before);
    }
    assertThat(receiver.hasAllProgramMaps()).isTrue();
    assertThat(least).as("bytes for 200 cycles and the measurement").isLessThan(200);
  }

  @Test
  void resetStartsAfreshAndCloseStops() {
    play(stream(1, 1));
    receiver.reset();
    assertThat(receiver.services()).isEmpty();
    play(stream(1, 1));
    receiver.close();
    play(stream(1, 2).version(1));
    assertThat(receiver.services()).extracting(Service::id).containsExactly(1);
    assertThat(receiver.hasAllProgramMaps()).isTrue();
  }

  @Test
  void neverMixesSectionsOfTwoVersions() {
    feed(pat(0, 1, 1, 1));
    feed(pat(1, 0, 1, 2));
    assertThat(receiver.hasProgramAssociation()).isFalse();
    feed(pat(1, 1, 1, 3));
    assertThat(receiver.services()).extracting(Service::id).containsExactly(2, 3);
    assertThat(receiver.tableDiscards().toMap()).isEqualTo(Map.of(TableDiscard.SUPERSEDED, 1L));
  }

  @Test
  void findsTheNitWhereThePatSays() {
    var builder = stream(1);
    builder.network(5).name("Net");
    play(0, section("00 0000 0001 C1 0000 0000 E055"));
    play(0x55, builder.tables().get(2).sections().get(0));
    assertThat(receiver.networks()).extracting(Network::name).containsExactly("Net");
  }

  @Test
  void resolvesAssociationTags() {
    var builder = stream(1, 2);
    var service = builder.addService(1, 0x101);
    defer(service, 0x0201, 1, 2);
    defer(service, 0x0301, 77, 2);
    defer(service, 0x0401, 1, 3);
    defer(builder.addService(3, 0x103), 0x0401, 1, 1);
    service.addComponent(0x200, 0x0B).componentTag(1);
    service.addComponent(0x201, 0x0B).associationTag(0x0101);
    play(builder);
    assertThat(receiver.pidOfAssociationTag(1, 0x0001)).hasValue(0x200);
    assertThat(receiver.pidOfAssociationTag(1, 0x0901)).as("low byte").hasValue(0x200);
    assertThat(receiver.pidOfAssociationTag(1, 0x0101)).as("exact").hasValue(0x201);
    assertThat(receiver.pidOfAssociationTag(1, 0x0201)).as("deferred").hasValue(0x1002);
    assertThat(receiver.pidOfAssociationTag(1, 0x0301)).as("another stream").isEmpty();
    assertThat(receiver.pidOfAssociationTag(1, 0x0401)).as("a cycle").isEmpty();
  }

  private static void defer(ServiceBuilder service, int tag, int streamId, int serviceId) {
    service.programDescriptor(
        out -> {
          var deferred = out.body(new DeferredAssociationTagsDescriptorWriter());
          deferred.associationTags().add(tag);
          deferred.transportStreamId(streamId).programNumber(serviceId).orgNetworkId(9);
        });
  }

  @Test
  void joinsTheSelectorFromTheSdt() {
    var builder = stream(1);
    builder
        .addService(1, 0x100)
        .addComponent(0x200, 0x0D)
        .componentTag(4)
        .dataBroadcastId(5)
        .dataBroadcast(5, out -> out.selector(new MultiprotocolEncapsulationInfoWriter()));
    play(builder);
    Component component = receiver.services().get(0).components().get(0);
    assertThat(component.dataBroadcasts())
        .extracting(DataBroadcast::source)
        .containsExactly(DataBroadcast.Source.PMT, DataBroadcast.Source.SDT);
    assertThat(
            component
                .dataBroadcast(DataBroadcastId.MULTIPROTOCOL_ENCAPSULATION)
                .orElseThrow()
                .selector())
        .hasToString("d701");
  }

  @Test
  void readsMislabelledNamesAsTold() {
    var latin =
        SignallingReceiver.builder()
            .text(DvbText.STANDARD.withDefault(CharacterTable.ISO_8859_1))
            .build(demux);
    feed(section("42 0000 0001 C1 0000 0009 FF 0001 FC 8006 4804 01 00 01E9"));
    assertThat(latin.services().get(0).name()).isEqualTo("é");
    assertThat(receiver.services().get(0).name()).isEqualTo("Ø");
  }

  @Test
  void countsWhatItPassesOver() {
    feed(section("00 0000 0001 C0 0000 0001 E100"));
    feed(section("00 0000 0001 C1 0100 0001 E100"));
    feed(section("00 0000 0001 C1 0000 0001 E1"));
    feed(section("00 0000 0001 C1 0000 0001 E100 0001 E101"));
    play(0x100, section("02 0000 0002 C1 0000 FFFF F000"));
    play(0x100, section("02 0000 0001 C1 0000 FFFF F000 0B E200 F005 5200 520107"));
    assertThat(receiver.pidOfComponentTag(1, 7)).hasValue(0x200);
    assertThat(receiver.discards().toMap())
        .containsOnlyKeys(
            SignallingDiscard.MALFORMED_TABLE,
            SignallingDiscard.DUPLICATE_ENTRY,
            SignallingDiscard.UNLISTED_PROGRAM,
            SignallingDiscard.MALFORMED_DESCRIPTOR);
    assertThat(receiver.tableDiscards().toMap())
        .containsOnlyKeys(TableDiscard.NOT_CURRENT, TableDiscard.BAD_SECTION_NUMBER);
  }

  @Test
  void floodOfBouquetsIsBoundedAndStarvesNoOtherTable() {
    var buffer = new byte[16];
    var bat = new BouquetAssociationWriter();
    for (int id = 0; id < 20_000; id++) {
      demux.feedSection(buffer, 0, bat.wrap(buffer, 0).bouquetId(id).versionNumber(0).finish());
    }
    long refused = receiver.discards().count(SignallingDiscard.OVER_MEMORY_LIMIT);
    assertThat(refused).isPositive().isEqualTo(20_000L - receiver.networks().size());
    play(stream(1, 1));
    assertThat(receiver.hasAllProgramMaps()).isTrue();
  }

  @Test
  void recoversFromMutatedTables() {
    var builder = stream(1, 1, 2);
    builder.network(5).name("Net").linkage(9, 1, out -> {});
    var sections = builder.tables().stream().map(table -> table.sections().get(0)).toList();
    var random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      byte[] section = sections.get(random.nextInt(sections.size())).clone();
      section[random.nextInt(section.length)] = (byte) random.nextInt();
      feed(seal(section));
    }
    play(builder);
    assertThat(receiver.pidOfComponentTag(2, 1)).hasValue(0x1002);
    assertThat(receiver.linkages()).extracting(Linkage::type).contains(9);
  }
}
