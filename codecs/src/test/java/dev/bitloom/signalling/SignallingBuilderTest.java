package dev.bitloom.signalling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.dvb.NetworkInformationView;
import dev.bitloom.syntax.dvb.PrivateDataSpecifierDescriptorWriter;
import dev.bitloom.syntax.mpeg.SiDescriptorWriter;
import dev.bitloom.transport.SectionDemux;
import org.junit.jupiter.api.Test;

class SignallingBuilderTest {
  private final SignallingBuilder builder = new SignallingBuilder(1, 2);

  @Test
  void writesTheBytesOfTheStandards() {
    builder
        .version(3)
        .addService(4, 0x100)
        .name("A")
        .provider("B")
        .addComponent(0x101, 0x0B)
        .componentTag(7)
        .associationTag(0x0107)
        .carouselId(9)
        .dataBroadcastId(7);
    builder.network(5).name("N").linkage(4, 0, out -> {});
    assertThat(builder.tables())
        .extracting(
            table ->
                table.pid()
                    + " "
                    + table.interval().toMillis()
                    + " "
                    + withoutCrc(table.sections().get(0)))
        .containsExactly(
            "0 100 00b0110001c70000" + "0000e010" + "0004e100",
            "256 100 02b0270004c70000fffff000"
                + "0be101f015"
                + "520107"
                + "14050107010000"
                + "13050000000900"
                + "66020007",
            "17 1000 42f0180001c700000002ff" + "0004fc8007" + "48050c01420141",
            "16 5000 40f0240005c70000"
                + "f00c40014e4a0700010002000004"
                + "f00b00010002f005410300040c");
  }

  private void large(SiDescriptorWriter out) {
    out.descriptorTag(0x80).body(new byte[255]);
  }

  private static Bytes withoutCrc(byte[] section) {
    return Bytes.of(section, 0, section.length - 4);
  }

  @Test
  void splitsLongTables() {
    for (int id = 1; id <= 600; id++) {
      builder.addService(id, 0x20 + id).name("Service " + id);
    }
    for (int i = 0; i < 300; i++) {
      builder.network(5).linkage(9, i, out -> {});
      builder.bouquet(6).linkage(9, i, out -> {});
    }
    var demux = new SectionDemux();
    var receiver = new SignallingReceiver(demux);
    for (SignallingTable table : builder.tables()) {
      for (byte[] section : table.sections()) {
        assertThat(section.length).isLessThanOrEqualTo(1024);
        demux.feedSection(section, 0, section.length);
      }
    }
    assertThat(builder.tables().get(0).sections()).hasSize(3);
    assertThat(receiver.hasAllProgramMaps()).isTrue();
    assertThat(receiver.services())
        .hasSize(600)
        .allMatch(s -> s.name().equals("Service " + s.id()));
    assertThat(receiver.linkages()).hasSize(600);
  }

  @Test
  void repeatsThePrivateDataSpecifierInEachSection() {
    var network = builder.withoutSdt().network(5);
    network.descriptor(
        out -> out.body(new PrivateDataSpecifierDescriptorWriter()).privateDataSpecifier(0x28));
    for (int i = 0; i < 4; i++) {
      network.descriptor(this::large);
    }
    var second =
        new NetworkInformationView().wrap(Bytes.of(builder.tables().get(1).sections().get(1)));
    assertThat(second.descriptors().iterator().next().body()).hasToString("00000028");
    assertThat(second.transportStreams().size()).isOne();
  }

  @Test
  void namesWhatDoesNotFit() {
    var service = builder.addService(4, 0x100).name("x".repeat(253));
    assertThatIllegalArgumentException()
        .isThrownBy(builder::tables)
        .withMessageContaining("names of service 4");
    service
        .name("")
        .serviceDescriptor(this::large)
        .serviceDescriptor(this::large)
        .serviceDescriptor(this::large)
        .serviceDescriptor(this::large);
    assertThatIllegalArgumentException()
        .isThrownBy(builder::tables)
        .withMessage("service 4 in the SDT does not fit a section of 1024 bytes");
    service
        .programDescriptor(this::large)
        .programDescriptor(this::large)
        .programDescriptor(this::large)
        .programDescriptor(this::large);
    assertThatIllegalArgumentException()
        .isThrownBy(builder::tables)
        .withMessageContaining("the PMT of service 4");
  }

  @Test
  void refusesClashes() {
    var service = builder.addService(4, 0x100);
    service.addComponent(0x101, 5).componentTag(1);
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addService(4, 0x200));
    assertThatIllegalArgumentException().isThrownBy(() -> builder.addService(0, 0x200));
    assertThatIllegalArgumentException().isThrownBy(() -> service.addComponent(0x11, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> service.addComponent(0x101, 5));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> service.addComponent(0x102, 5).componentTag(1));
    assertThatIllegalStateException()
        .isThrownBy(() -> service.addComponent(0x100, 5).dataBroadcast(1));
    assertThatIllegalArgumentException()
        .isThrownBy(builder::tables)
        .withMessageContaining("PID 256");
  }
}
