package dev.bitloom.io;

import static dev.bitloom.io.Captures.hex;
import static dev.bitloom.io.Captures.join;
import static dev.bitloom.io.Captures.packets;
import static dev.bitloom.io.Captures.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.testsupport.Corpus;
import dev.bitloom.transport.FramingDiscard;
import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.SectionFilter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
  @Test
  void passesEveryCorpusFileOnUnchanged() throws IOException {
    try (var files = Files.walk(Corpus.path(""))) {
      for (Path file : files.filter(f -> f.toString().matches(".*\\.(ts|sec)")).toList()) {
        var result = new Captures.Result(Input.open(file));
        assertThat(result.report.kind())
            .as("%s", file)
            .isEqualTo(file.toString().endsWith(".ts") ? InputKind.PACKETS : InputKind.SECTIONS);
        assertThat(result.report.discards()).as("%s", file).isEmpty();
        assertThat(Arrays.equals(result.bytes, Files.readAllBytes(file))).as("%s", file).isTrue();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mpe-udp", "si-tables", "hotbird-object-carousel", "stream-events"})
  void knowsSectionsWhateverTheyCarry(String name) throws IOException {
    var sections = new ByteArrayOutputStream();
    var demux = new SectionDemux();
    demux.subscribe(
        SectionFilter.onEveryPid(), (pid, bytes, at, length) -> sections.write(bytes, at, length));
    try (var input = Input.open(Corpus.path("captures/" + name + ".ts"))) {
      input.feed(demux);
    }
    var result = read(sections.toByteArray());
    assertThat(result.report.bareSections()).isPositive().isEqualTo(demux.sectionCount());
    assertThat(result.report.discards()).isEmpty();
  }

  @Test
  void knowsASectionThatHasNoCrc() throws IOException {
    assertThat(read(hex("70 7005 C079124500")).report.bareSections()).isEqualTo(1);
    assertThat(read(hex("72 7000 70 7005 C079124500")).report.bareSections()).isEqualTo(2);
  }

  @Test
  void findsSectionsAgainAfterADamagedLength() throws IOException {
    byte[] pmt = Corpus.sections("sections/pmt.sec").get(0);
    for (int change : new int[] {-9, 9}) {
      byte[] damaged = pmt.clone();
      damaged[2] = (byte) (damaged[2] + change);
      var result = read(join(pmt, pmt, damaged, pmt, hex("FFFF"), pmt, Arrays.copyOf(pmt, 20)));
      assertThat(result.bytes).isEqualTo(join(pmt, pmt, pmt, pmt));
      assertThat(result.report.discards())
          .containsEntry(FramingDiscard.SYNC_LOST, 1L)
          .containsEntry(FramingDiscard.TRUNCATED_SECTION, 1L);
    }
  }

  @Test
  void findsPacketsBehindALongPreamble() throws IOException {
    assertThat(read(join(new byte[50_000], packets(0, 9))).bytes).isEqualTo(packets(0, 9));
  }

  @Test
  void refusesAnEmptyFileAndText() {
    assertThatThrownBy(() -> read(new byte[0])).hasMessage("in is empty");
    for (String text :
        new String[] {
          "G".repeat(188), "G".repeat(188_000), "Güte\n".repeat(9000), "G123".repeat(470)
        }) {
      assertThatThrownBy(() -> read(text.getBytes(UTF_8)))
          .isInstanceOf(InputFormatException.class)
          .hasMessageStartingWith("in is text");
    }
  }

  @Test
  void refusesNoiseAndZeros() {
    var random = new Random(7);
    for (int i = 0; i < 200; i++) {
      byte[] noise = new byte[1 + random.nextInt(40_000)];
      if (i > 5) {
        random.nextBytes(noise);
      }
      assertThatThrownBy(() -> read(noise), "try %d of %d bytes", i, noise.length)
          .isInstanceOf(InputFormatException.class);
    }
  }

  @Test
  void givesUpOnAnEndlessInputWithNoPacket() {
    var input = Input.of(new Repeated(new byte[4096], Long.MAX_VALUE), "in").limitSearch(1 << 20);
    assertThatThrownBy(() -> input.read((bytes, at, length) -> {}))
        .hasMessage("in has no transport packet in its first 1048576 bytes");
  }

  @Test
  void readsPastFourGigabytes() throws IOException {
    byte[] block = packets(0, 640);
    long times = (1L << 32) / block.length + 1;
    var input = Input.of(new Repeated(block, times * block.length), "in");
    assertThat(input.read((bytes, at, length) -> {}).packets()).isEqualTo(640 * times);
    assertThat(input.position()).isEqualTo(times * block.length);
  }

  private static final class Repeated extends InputStream {
    private final byte[] block;
    private final long size;
    private long position;

    Repeated(byte[] block, long size) {
      this.block = block;
      this.size = size;
    }

    @Override
    public int read() {
      return position == size ? -1 : block[(int) (position++ % block.length)] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
      if (position == size) {
        return -1;
      }
      int at = (int) (position % block.length);
      int count = Math.min(length, block.length - at);
      System.arraycopy(block, at, bytes, offset, count);
      position += count;
      return count;
    }
  }
}
