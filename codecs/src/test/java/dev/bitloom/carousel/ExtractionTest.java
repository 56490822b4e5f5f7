package dev.bitloom.carousel;

import static dev.bitloom.carousel.Wire.DII;
import static dev.bitloom.carousel.Wire.at;
import static dev.bitloom.carousel.Wire.blocks;
import static dev.bitloom.carousel.Wire.cycle;
import static dev.bitloom.carousel.Wire.dataModule;
import static dev.bitloom.carousel.Wire.dii;
import static dev.bitloom.carousel.Wire.directory;
import static dev.bitloom.carousel.Wire.file;
import static dev.bitloom.carousel.Wire.gateway;
import static dev.bitloom.carousel.Wire.name;
import static dev.bitloom.carousel.Wire.named;
import static dev.bitloom.carousel.Wire.objectModule;
import static dev.bitloom.carousel.Wire.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.io.CarouselExtractor;
import dev.bitloom.io.Extraction;
import dev.bitloom.io.OutputTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtractionTest {
  @TempDir Path folder;

  private final Bench bench = new Bench();

  private List<String> written() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(path -> folder.relativize(path).toString())
          .toList();
    }
  }

  @Test
  void noNameLeadsOutsideTheFolder() throws IOException {
    byte[] root =
        gateway(
            name("..", at(1, 1)),
            name("../../up", at(1, 2)),
            name("/etc/abs", at(1, 2)),
            name("ok", at(1, 2)),
            name("empty", at(1, 3)));
    bench.send(
        cycle(
            objectModule(
                1, 0, root, directory(1, name("..", at(1, 2))), file(2, "x"), directory(3))));
    OutputTree out = OutputTree.create(folder.resolve("a/b"));

    Extraction result = new CarouselExtractor(out).extract(bench.carousel());

    assertThat(written())
        .hasSize(4)
        .allMatch(path -> path.startsWith("a/b/0100/"))
        .contains("a/b/0100/ok");
    assertThat(folder.resolve("a/b/0100/empty")).isEmptyDirectory();
    assertThat(out.renamed()).hasSize(4);
    assertThat(result.isComplete()).isTrue();
  }

  @Test
  void dataModulesKeepTheirNamesAndNeverReplaceEachOther() throws IOException {
    Wire.Part[] modules = {
      dataModule(1, 0, utf8("1"), named("a")),
      dataModule(2, 0, utf8("2"), named("a")),
      dataModule(3, 0, utf8("3"))
    };
    bench.send(dii(DII, modules)).send(blocks(modules));

    new CarouselExtractor(OutputTree.create(folder)).extract(bench.data());

    assertThat(written())
        .containsExactlyInAnyOrder(
            "0100/00000007/a", "0100/00000007/module-0002-a", "0100/00000007/module-0003.bin");
  }

  @Test
  void outputIsLimited() throws IOException {
    bench.send(
        cycle(
            objectModule(
                1, 0, gateway(name("a", at(1, 1)), name("b", at(1, 1))), file(1, "123456"))));

    Extraction result =
        new CarouselExtractor(OutputTree.create(folder), 10).extract(bench.carousel());

    assertThat(written()).containsExactly("0100/a");
    assertThat(result.omissions()).extracting(Extraction.Omission::path).containsExactly("/b");
  }
}
