package dev.bitloom.fuzz;

import dev.bitloom.carousel.Carousel;
import dev.bitloom.io.CarouselExtractor;
import dev.bitloom.io.CarouselFileSystem;
import dev.bitloom.io.OutputTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads a received carousel as a file system, and extracts it. */
final class CarouselFiles {
  private static final long MAX_OUTPUT = 1 << 20;

  private CarouselFiles() {}

  /** Extraction is slow, so callers ask for it now and then. */
  static void check(Carousel carousel, boolean extract) throws IOException {
    try (var system = CarouselFileSystem.of(carousel);
        Stream<Path> paths = Files.walk(system.root())) {
      for (Path file : paths.limit(100).filter(Files::isRegularFile).toList()) {
        Expect.equal(Files.size(file), (long) Files.readAllBytes(file).length, "a file's size");
      }
    }
    if (extract) {
      extract(carousel);
    }
  }

  private static void extract(Carousel carousel) throws IOException {
    try (var temporary = new TemporaryFolder()) {
      Path out = temporary.path().resolve("out");
      Getters.callAll(new CarouselExtractor(OutputTree.create(out), MAX_OUTPUT).extract(carousel));
      try (Stream<Path> beside = Files.list(temporary.path())) {
        Expect.that(List.of(out).containsAll(beside.toList()), "files stay in their folder");
      }
    }
  }
}
