package dev.bitloom.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.testsupport.Corpus;
import dev.bitloom.testsupport.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  @Test
  void everyPidFindsWhatNamingFindsAndNoFaultInVideo() {
    byte[] stream = Corpus.bytes("captures/hbbtv-service.ts");
    var demux = new SectionDemux();
    var all = new Wire.Collector();
    demux.subscribe(SectionFilter.onEveryPid(), all);
    demux.feed(stream);

    var named = new SectionDemux();
    var expected = new Wire.Collector();
    all.pids.stream().distinct().forEach(pid -> named.subscribe(pid, expected));
    named.feed(stream);

    assertThat(all.pids).contains(0, 371).isEqualTo(expected.pids);
    assertThat(demux.discards().toMap()).isEqualTo(named.discards().toMap());
    assertThat(demux.packetCount()).isEqualTo(stream.length / 188);
  }

  @Test
  void streamEventsAreFourSections() {
    byte[] stream = Corpus.bytes("captures/stream-events.ts");
    assertThat(read(new SectionDemux(), SectionFilter.onPid(404), stream)).hasSize(4);
  }

  @Test
  void tsharkReadsALoopedMultiplexWithoutAGap(@TempDir Path folder)
      throws IOException, InterruptedException {
    byte[] stream =
        Multiplexer.builder()
            .bitRate(1_504_000)
            .pcr(100, Duration.ofMillis(40))
            .repeat(100, Duration.ofMillis(50), Corpus.sections("sections/pmt.sec"))
            .sections(
                200, SectionSupplier.of(Corpus.sections("sections/object-carousel-messages.sec")))
            .build()
            .toByteArray();
    Path file = Files.write(folder.resolve("looped.ts"), Wire.join(stream, stream));

    List<String> packets =
        Tools.tshark(file, "-Tfields", "-e", "mp2t.af.pcr", "-e", "mp2t.cc.drop");

    assertThat(packets).hasSize(2 * stream.length / 188).allMatch(line -> line.endsWith("\t"));
    assertThat(Long.decode(packets.get(40).strip())).isEqualTo(1_081_436); // 40 ms and 10 bytes.
  }
}
