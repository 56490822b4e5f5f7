package dev.bitloom.carousel.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bitloom.runtime.Bytes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class LargeCarouselTest {
  private static final int FILES = 10_000;

  @Test
  void tenThousandFilesShareModulesOverSeveralDiis() throws IOException {
    var builder = new ObjectCarouselBuilder().sharedModuleSize(1500).compress(false);
    Map<String, Bytes> files = manyFiles();
    files.forEach((path, bytes) -> builder.addFile(path, Content.of(bytes.array())));
    BuiltCarousel carousel = builder.build();

    assertThat(carousel.moduleCount()).isBetween(500, 1000);
    assertThat(carousel.controlSections()).hasSizeGreaterThan(5);
    assertThat(Received.of(new CarouselStream(carousel)).files()).isEqualTo(files);
  }

  @Test
  void tenThousandModulesMakeOneLinkedGroup() throws IOException {
    var builder = new DataCarouselBuilder().compress(false);
    Map<String, Bytes> files = manyFiles();
    files.forEach((path, bytes) -> builder.addModule(path, Content.of(bytes.array())));
    var received = Received.of(new CarouselStream(builder.build()));

    assertThat(received.receiver.dataCarousels().get(0).groups()).hasSize(1);
    assertThat(received.files()).isEqualTo(files);
  }

  @Test
  void aModuleOf100MegabytesIsStreamed() throws IOException {
    var content = new Pattern(Sent.noise(1, 65_521), 100_000_000);
    var builder = new ObjectCarouselBuilder();
    builder.addFile("film", content);
    BuiltCarousel carousel = builder.build();
    Bytes film = Received.of(new CarouselStream(carousel)).files().get("film");

    assertThat(carousel.size()).isGreaterThan(100_000_000);
    assertThat(content.matches(film)).isTrue();
  }

  @Test
  void aLargeModuleIsDeflatedAgainAsItIsSent() throws IOException {
    var content = new Pattern(Sent.noise(1, 1000), 9_000_000);
    var builder = new DataCarouselBuilder();
    builder.addModule("image", content);
    BuiltCarousel carousel = builder.build();

    assertThat(carousel.size()).isLessThan(100_000);
    assertThat(content.matches(Received.of(new CarouselStream(carousel)).files().get("image")))
        .isTrue();
  }

  @Test
  void whatCannotFitIsRefusedUnread() {
    var builder = new ObjectCarouselBuilder();
    builder.addFile("disc.iso", new Pattern(new byte[0], 5_000_000_000L));
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageStartingWith("disc.iso has 5000000000 bytes, and the limit is");
  }

  private static Map<String, Bytes> manyFiles() {
    var files = new TreeMap<String, Bytes>();
    for (int i = 0; i < FILES; i++) {
      files.put("d" + i % 100 + "/f" + i, Bytes.of(Sent.noise(i, i % 100)));
    }
    return files;
  }

  /** Content that is nowhere held whole. */
  private static final class Pattern implements Content {
    private final byte[] unit;
    private final long size;

    Pattern(byte[] unit, long size) {
      this.unit = unit;
      this.size = size;
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public InputStream open() {
      var parts = new ArrayList<InputStream>();
      for (long at = 0; at < size; at += unit.length) {
        parts.add(new ByteArrayInputStream(unit, 0, (int) Math.min(unit.length, size - at)));
      }
      return new java.io.SequenceInputStream(Collections.enumeration(parts));
    }

    boolean matches(Bytes bytes) {
      for (int at = 0; at < bytes.length(); at += unit.length) {
        int count = Math.min(unit.length, bytes.length() - at);
        if (!Bytes.of(bytes.array(), bytes.offset() + at, count).equals(Bytes.of(unit, 0, count))) {
          return false;
        }
      }
      return bytes.length() == size;
    }
  }
}
