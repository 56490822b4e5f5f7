package dev.bitloom.signalling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.syntax.dvb.DataBroadcastId;
import dev.bitloom.syntax.dvb.SystemSoftwareUpdateLinkView;
import dev.bitloom.testsupport.Corpus;
import dev.bitloom.transport.SectionDemux;
import org.junit.jupiter.api.Test;

/** The expected values are those that Wireshark shows for the same files. */
class SignallingCorpusTest {
  private final SectionDemux demux = new SectionDemux();
  private final SignallingReceiver receiver = new SignallingReceiver(demux);

  @Test
  void televisionServiceWithCarousel() {
    demux.feed(Corpus.bytes("captures/hbbtv-service.ts"));
    Service arte = receiver.service(0x407).orElseThrow();
    assertThat(receiver.hasAllProgramMaps()).isTrue();
    assertThat(arte.name()).isEqualTo("Arte");
    assertThat(arte.pmtPid()).hasValue(300);
    assertThat(arte.components())
        .extracting(Component::pid)
        .containsExactly(320, 330, 331, 332, 333, 340, 341, 342, 370, 371);
    Component carousel = arte.componentWithTag(0xF1).orElseThrow();
    assertThat(carousel.carouselId()).hasValue(0xF1);
    assertThat(carousel.dataBroadcast(DataBroadcastId.HBBTV_CAROUSEL)).isPresent();
    assertThat(receiver.pidOfAssociationTag(0x407, 0xF1)).hasValue(371);
    assertThat(receiver.discards().total()).isZero();
  }

  @Test
  void multiplexWithDamage() {
    demux.feed(Corpus.bytes("captures/si-tables.ts"));
    assertThat(receiver.services())
        .extracting(Service::name)
        .containsExactly("M6", "W9", "Arte", "France 5", "6ter");
    assertThat(receiver.hasAllProgramMaps()).isFalse();
    Network network = receiver.networks().get(0);
    assertThat(network.id()).isEqualTo(0x20FA);
    assertThat(network.name()).isEqualTo("F");
    assertThat(network.transportStreams())
        .extracting(Network.TransportStream::transportStreamId)
        .containsExactly(1, 2, 3, 4, 6, 8, 10);
  }

  @Test
  void softwareUpdateLinkage() {
    demux.feed(Corpus.bytes("opencaster/ssu-unt.ts"));
    Linkage linkage = receiver.linkages().get(0);
    assertThat(linkage.type()).isEqualTo(0x09);
    assertThat(receiver.isThisStream(linkage.originalNetworkId(), linkage.transportStreamId()))
        .isTrue();
    assertThat(
            new SystemSoftwareUpdateLinkView().wrap(linkage.privateData()).organizations().size())
        .isOne();
    assertThat(receiver.pidOfComponentTag(linkage.serviceId(), 0x0B)).hasValue(2003);
  }

  @Test
  void bareProgramMapNeedsNoPat() {
    byte[] pmt = Corpus.bytes("sections/pmt.sec");
    demux.feedSection(pmt, 0, pmt.length);
    Service service = receiver.services().get(0);
    assertThat(service.pmtPid()).isEmpty();
    assertThat(service.pcrPid()).hasValue(320);
    assertThat(service.components().get(9).dataBroadcasts().get(0).selector()).hasToString("8010");
  }
}
