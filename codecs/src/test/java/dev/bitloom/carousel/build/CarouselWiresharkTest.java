package dev.bitloom.carousel.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.testsupport.Tools;
import dev.bitloom.tsfs.TsfsAddress;
import dev.bitloom.tsfs.TsfsBuilder;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wireshark judges the streams of all three profiles. */
class CarouselWiresharkTest {
  @TempDir Path folder;

  @Test
  void readsAnObjectCarouselWithItsAit() throws Exception {
    List<String> rows =
        dissect(CarouselStreamTest.site("a").addEvent(Duration.ZERO, "now", new byte[] {1}));
    assertThat(rows).anyMatch(row -> row.contains("index.html"));
  }

  @Test
  void readsADataCarousel() throws Exception {
    var builder = new DataCarouselBuilder().blockSize(100);
    builder.addGroup().name("one").addModule("long", Content.of(Sent.noise(1, 30_000)));
    builder.addGroup().addModule("text", Content.ofUtf8("text ".repeat(100)));
    dissect(new CarouselStream(builder.build()));
  }

  @Test
  void readsAFileSystem() throws Exception {
    var builder = new TsfsBuilder(TsfsAddress.of(1, 2, 3, 4));
    builder.addFile(
        URI.create("lid://example.com/a/b"), Content.of(Sent.noise(1, 9000)), "a/b", Instant.EPOCH);
    dissect(builder.build());
  }

  /** Checks what holds for every stream, played twice, and returns a row for each packet. */
  private List<String> dissect(CarouselStream stream) throws Exception {
    Path file = folder.resolve("built.ts");
    try (OutputStream out = Files.newOutputStream(file)) {
      stream.writeTo(out);
      stream.writeTo(out);
    }
    var arguments =
        new ArrayList<>(
            List.of(
                "-o",
                "mpeg_sect.verify_crc:TRUE",
                "-o",
                "mpeg_dsmcc.verify_crc:TRUE",
                "-T",
                "fields"));
    for (String field :
        List.of(
            "_ws.expert.message",
            "_ws.malformed",
            "mpeg_sect.crc.status",
            "mpeg_dsmcc.ddb.block_num",
            "mpeg_dsmcc.dii.module_size",
            "dvb_ait.descr.sim_app_loc.initial_path")) {
      arguments.addAll(List.of("-e", field));
    }
    List<String> rows = Tools.tshark(file, arguments.toArray(String[]::new));

    assertThat(column(rows, 0)).as("complaints").isEmpty();
    assertThat(column(rows, 1)).as("malformed").isEmpty();
    assertThat(column(rows, 2)).as("CRCs").isNotEmpty().containsOnly("1");
    assertThat(
            Tools.tshark(
                file, "-o", "mpeg_dsmcc.verify_crc:TRUE", "-O", "mpeg_dsmcc", "-Y", "mpeg_dsmcc"))
        .filteredOn(line -> line.startsWith("    CRC: "))
        .hasSizeGreaterThan(Sent.blocks(stream.carousel()).size())
        .allMatch(line -> line.endsWith("[Verified]"));
    int blocks = Sent.blocks(stream.carousel()).size();
    assertThat(column(rows, 3))
        .as("blocks")
        .hasSizeGreaterThanOrEqualTo(2 * blocks)
        .matches(all -> all.size() % blocks == 0, "whole cycles");
    assertThat(
            column(rows, 4).stream()
                .limit(stream.carousel().moduleCount())
                .mapToLong(Long::parseLong)
                .sum())
        .isEqualTo(stream.carousel().size());
    return rows;
  }

  private static List<String> column(List<String> rows, int index) {
    return rows.stream()
        .map(row -> row.split("\t", -1)[index])
        .filter(cell -> !cell.isEmpty())
        .flatMap(cell -> Stream.of(cell.split(",")))
        .toList();
  }
}
