package dev.bitloom.mpe;

import static dev.bitloom.mpe.Datagrams.ip;
import static dev.bitloom.mpe.Datagrams.supplier;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.ipmac.Address;
import dev.bitloom.ipmac.IntBuilder;
import dev.bitloom.ipmac.IntReceiver;
import dev.bitloom.ipmac.Route;
import dev.bitloom.ipmac.StreamLocation;
import dev.bitloom.ipmac.Target;
import dev.bitloom.signalling.DataBroadcast;
import dev.bitloom.signalling.SignallingBuilder;
import dev.bitloom.signalling.SignallingReceiver;
import dev.bitloom.syntax.mpeg.StreamType;
import dev.bitloom.transport.Multiplexer;
import dev.bitloom.transport.Packing;
import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.SectionSupplier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class MpeStreamTest {
  private final SectionDemux demux = new SectionDemux();
  private final SignallingReceiver signalling = new SignallingReceiver(demux);
  private final IntReceiver ints = IntReceiver.builder().signalling(signalling).build(demux);

  private MpeReceiver.Builder receiver(String address) {
    return MpeReceiver.builder().signalling(signalling).address(Address.parse(address));
  }

  @Test
  void aStreamAnnouncesItsFormatAndEveryDestination() {
    var datagrams =
        List.of(ip("239.1.0.1", 50), ip("ff3e::1", 61), ip("10.0.0.1", 20), ip("ff3e::1", 40));
    var out = new Datagrams.Collector();
    MpeReceiver.builder().signalling(signalling).build(demux, out);

    new MpeStreamBuilder()
        .pid(0x100)
        .format(
            MpeFormat.DEFAULT
                .withPacking(Packing.WORD_ALIGNED)
                .withMacAddressRange(2)
                .withMaxSections(3))
        .target(Target.parse("239.1.0.0/16"))
        .targetsOf(supplier(datagrams))
        .addTo(Multiplexer.builder(), supplier(datagrams))
        .build()
        .sendTo(demux);

    assertThat(out.datagrams).containsExactlyElementsOf(datagrams);
    var component = signalling.service(1).orElseThrow().components().get(0);
    assertThat(component.streamType()).isEqualTo(0x0D);
    assertThat(component.dataBroadcasts())
        .extracting(
            each ->
                each.source() + " " + each.id() + " " + Datagrams.hex(each.selector().toArray()))
        .containsExactly(
            DataBroadcast.Source.PMT + " 5 5f03", DataBroadcast.Source.SDT + " 5 5f03");
    assertThat(ints.tables().get(0).entries().get(0).targets())
        .map(Target::toString)
        .containsExactly("239.1.0.0/16", "10.0.0.1/32", "ff3e::1/128");
    assertThat(ints.platforms().get(0).linkages()).hasSize(1);
    assertThat(ints.routes(Address.parse("ff3e::1")))
        .map(Route::pid)
        .containsExactly(OptionalInt.of(0x100));
  }

  @Test
  void theSignalledRangeDecidesTheFilterAndAGroupsAddressIsMadeWhole() {
    var stream = new SignallingBuilder(1, 1);
    var component = stream.addService(1, 0x100).addComponent(0x101, 0x90).componentTag(1);
    MpeFormat.DEFAULT.withMacAddressRange(2).announce(component);
    byte[] section =
        Datagrams.section("0100 C1 0000 DEADBEEF" + Datagrams.hex(ip("239.0.0.1", 20)));
    var out = new Datagrams.Collector();
    receiver("01:00:5e:00:00:01").build(demux, out);

    stream
        .addTo(Multiplexer.builder())
        .sections(0x101, SectionSupplier.of(List.of(section)))
        .build()
        .sendTo(demux);

    assertThat(out.labels).containsExactly("01005e000001 0 0800");
  }

  @Test
  void theIntChoosesAmongPlatformsThatShareAnAddress() {
    var stream = new SignallingBuilder(1, 1);
    var service = stream.addService(1, 0x100);
    var multiplexer = Multiplexer.builder();
    var tables = new ArrayList<IntBuilder>();
    for (int n = 1; n <= 3; n++) {
      MpeFormat.DEFAULT.announce(
          service.addComponent(0x200 + n, StreamType.DSMCC_SECTIONS).componentTag(n));
      var targets = List.of(Target.parse("239.0.0." + (n + 1) / 2), Target.parse("serial:0" + n));
      tables.add(new IntBuilder(n).add(targets, List.of(new StreamLocation(1, 1, 1, 1, n))));
    }
    IntBuilder.announce(service.addComponent(0x102, StreamType.PRIVATE_SECTIONS), tables);
    stream.addTo(multiplexer);
    tables.forEach(table -> table.addTo(multiplexer, 0x102));
    for (int n = 1; n <= 3; n++) {
      MpeFormat.DEFAULT.addTo(
          multiplexer, 0x200 + n, supplier(List.of(ip("239.0.0.1", 30), ip("10.0.0.1", 30))));
    }
    var anyPlatform = receiver("239.0.0.1").locatedBy(ints).build(demux, datagram -> {});
    var second = receiver("239.0.0.1").locatedBy(ints, 2).build(demux, datagram -> {});
    var third = receiver("239.0.0.1").locatedBy(ints, 3).build(demux, datagram -> {});
    var bySerial = receiver("serial:03").locatedBy(ints).build(demux, datagram -> {});
    var unlisted = receiver("10.0.0.1").locatedBy(ints).build(demux, datagram -> {});

    multiplexer.build().sendTo(demux);

    assertThat(anyPlatform.datagramCounts()).isEqualTo(Map.of(0x201, 1L, 0x202, 1L));
    assertThat(second.datagramCounts()).isEqualTo(Map.of(0x202, 1L));
    assertThat(third.discards().toMap()).isEqualTo(Map.of(MpeDiscard.OTHER_LOCATION, 6L));
    assertThat(bySerial.datagramCounts()).isEqualTo(Map.of(0x203, 2L));
    assertThat(unlisted.datagramCounts()).hasSize(3);
  }
}
