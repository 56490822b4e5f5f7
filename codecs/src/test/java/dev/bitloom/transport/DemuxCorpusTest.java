package dev.bitloom.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.testsupport.Corpus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemuxCorpusTest {
  private static List<byte[]> read(SectionDemux demux, SectionFilter filter, byte[] stream) {
    var sections = new ArrayList<byte[]>();
    demux.subscribe(
        filter,
        (pid, bytes, at, length) -> sections.add(Arrays.copyOfRange(bytes, at, at + length)));
    demux.feed(stream);
    return sections;
  }

  @Test
  void hotBirdHasItsKnownSections() {
    var demux = new SectionDemux();
    var sections =
        read(
            demux, SectionFilter.onPid(0x76A), Corpus.bytes("captures/hotbird-object-carousel.ts"));

    assertThat(sections).filteredOn(section -> section[0] == 0x3B).hasSize(194);
    assertThat(sections).filteredOn(section -> section[0] == 0x3C).hasSize(299);
    assertThat(demux.discards().count(DemuxDiscard.DUPLICATE_PACKET)).isZero();
    assertThat(demux.discards().count(DemuxDiscard.CONTINUITY_GAP)).isPositive();
  }

  @Test
  void mpeSectionsSurviveAMultiplex() {
    var sections =
        read(new SectionDemux(), SectionFilter.onPid(1001), Corpus.bytes("captures/mpe-udp.ts"));
    byte[] stream =
        Multiplexer.builder()
            .repeat(100, Duration.ofMillis(100), Corpus.sections("sections/pmt.sec"))
            .sections(200, SectionSupplier.of(sections))
            .build()
            .toByteArray();

    assertThat(sections).hasSize(660);
    assertThat(read(new SectionDemux(), SectionFilter.onPid(200), stream))
        .containsExactlyElementsOf(sections);
  }
}
