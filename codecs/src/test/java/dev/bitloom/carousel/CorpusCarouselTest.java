package dev.bitloom.carousel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.biop.ObjectKind;
import dev.bitloom.testsupport.Corpus;
import dev.bitloom.transport.SectionDemux;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusCarouselTest {
  @ParameterizedTest
  @CsvSource({
    "captures/hotbird-object-carousel, 0x076A",
    "captures/hbbtv-service, 371",
    "opencaster/object-tree, 2003"
  })
  void givesExactlyTheListedFiles(String name, int pid) throws Exception {
    Bench bench = received(name);

    assertThat(bench.receiver.carousels())
        .extracting(Carousel::pid, Carousel::isComplete)
        .containsExactly(tuple(pid, true));
    assertThat(hashes(bench.carousel())).isEqualTo(expected(name));
    assertThat(bench.carousel().progress().fraction()).isEqualTo(1);
    assertThat(bench.receiver.discards().toMap()).isEmpty();
  }

  @Test
  void tunesInAnywhere() throws Exception {
    byte[] stream = Corpus.bytes("opencaster/object-tree.ts");
    for (int packet : new int[] {1, 777, 3000, 6000}) {
      var bench = new Bench();
      int cut = packet * 188;
      bench.demux.feed(stream, cut, stream.length - cut);
      bench.demux.feed(stream, 0, Math.min(cut + 30 * 188, stream.length));

      assertThat(hashes(bench.carousel())).isEqualTo(expected("opencaster/object-tree"));
    }
  }

  @Test
  void readsTheStreamEventObject() {
    CarouselObject quiz =
        received("opencaster/object-tree").carousel().find("quiz.event").orElseThrow();

    assertThat(quiz.kind()).isEqualTo(ObjectKind.STREAM_EVENT);
    assertThat(quiz.events().values()).containsExactly(1, 2, 3);
  }

  @Test
  void givesTheModulesOfAnUpdate() throws Exception {
    DataCarousel carousel = received("opencaster/ssu-unt").receiver.dataCarousels().get(0);

    var hashes = new HashMap<String, String>();
    for (DataFile file : carousel.files()) {
      hashes.put(file.name().orElseThrow(), sha256(file.content().orElseThrow()));
    }
    assertThat(hashes).isEqualTo(expected("opencaster/ssu-unt"));
    assertThat(carousel.groups())
        .extracting(group -> group.modules().size(), DataGroup::isComplete)
        .containsExactly(tuple(3, true), tuple(1, true));
    var hardware = carousel.groups().get(1).compatibility().descriptors().iterator().next();
    assertThat(List.of(hardware.specifierData(), hardware.model(), hardware.version()))
        .containsExactly(0xACDE48, 9, 1);
  }

  @Test
  void firesEachVersionOfAnEventOnce() {
    assertThat(received("captures/stream-events").events)
        .extracting(StreamEvent::pid, StreamEvent::eventId, event -> event.privateData().toUtf8())
        .containsExactly(
            tuple(404, 1, "Test Message 1"),
            tuple(404, 1, "Test Message 2"),
            tuple(404, 1, "Test Message 3"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "captures/hotbird-object-carousel",
        "captures/hbbtv-service",
        "opencaster/ssu-unt"
      })
  void repeatsAllocateNothing(String name) {
    byte[] stream = Corpus.bytes(name + ".ts");
    var demux = new SectionDemux();
    var receiver = new CarouselReceiver(demux);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int cycle = 0; cycle < 6; cycle++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      demux.feed(stream);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }

    assertThat(least).isZero();
    assertThat(receiver.carousels()).extracting(Carousel::isComplete).containsExactly(true);
  }

  @Test
  void skipsHeldBlocksBeforeTheirCrc() {
    Bench bench = received("captures/hotbird-object-carousel");
    long before = bench.demux.sectionCount();

    bench.demux.feed(Corpus.bytes("captures/hotbird-object-carousel.ts"));

    assertThat(bench.demux.sectionCount() - before).isEqualTo(194);
  }

  private static Bench received(String name) {
    var bench = new Bench();
    bench.demux.feed(Corpus.bytes(name + ".ts"));
    bench.demux.finish();
    bench.receiver.flush();
    return bench;
  }

  private static Map<String, String> expected(String name) throws IOException {
    return Files.readAllLines(Corpus.path(name + ".sha256")).stream()
        .collect(Collectors.toMap(line -> line.substring(66), line -> line.substring(0, 64)));
  }

  private static Map<String, String> hashes(ObjectCarousel carousel)
      throws NoSuchAlgorithmException {
    var hashes = new HashMap<String, String>();
    for (CarouselObject file : carousel.tree().files()) {
      hashes.put(file.path(), sha256(file.content()));
    }
    return hashes;
  }

  private static String sha256(Bytes bytes) throws NoSuchAlgorithmException {
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.toArray()));
  }
}
