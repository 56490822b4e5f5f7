package dev.bitloom.benchmarks.suite;

import dev.bitloom.benchmarks.Sample;
import dev.bitloom.transport.PacketListener;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The command, timed from outside with its start-up. Its input is in the page cache. */
final class CommandRows {
  private static final int MEGABYTE = 1_000_000;
  private static final int SMALL_FILE = 100 * PacketListener.PACKET_SIZE;

  /** A line for a TDT, RST or stuffing section. */
  private static final Pattern NO_CRC = Pattern.compile("\"table_id\":11[234],");

  private final Path launcher;
  private final Path folder;
  private final Effort effort;

  CommandRows(Path launcher, Path folder, Effort effort) {
    this.launcher = launcher;
    this.folder = folder;
    this.effort = effort;
  }

  List<Row> rows() {
    return List.of(
        new Row(
            "`extract`, a carousel repeated to " + effort.extractMegabytes + " MB, `-Xmx64m`",
            this::extract,
            "cat",
            () -> Optional.of(new Program(folder, "cat", carousel()).time(effort.iterations)),
            Goal.cost(5)),
        new Row(
            "`dump --json`, SI tables repeated to " + effort.dumpMegabytes + " MB",
            () -> Optional.of(dump(tables()).time(3)),
            "tshark -T ek",
            () -> tshark(tables(), 1),
            Goal.speed(10)),
        new Row(
            "Start-up: `dump --json` on 100 packets",
            () -> Optional.of(dump(small()).time(2 * effort.iterations)),
            "tshark -T ek",
            () -> tshark(small(), effort.iterations),
            Goal.NONE));
  }

  private Optional<Figure> extract() throws IOException, InterruptedException {
    Path once = Files.write(folder.resolve("once.ts"), Sample.CAROUSEL.bytes());
    extract(once, "once").lines();
    double[] times = new double[effort.iterations];
    for (int i = 0; i < times.length; i++) {
      times[i] = extract(carousel(), "files" + i).time(1).value();
      new Program(folder, "diff", "-r", folder.resolve("once"), folder.resolve("files" + i))
          .lines();
    }
    return Optional.of(Figure.of(times, Figure.Unit.NANOSECONDS));
  }

  private Program extract(Path input, String output) {
    return bitloom("extract", input, "-o", folder.resolve(output)).with("JAVA_OPTS", "-Xmx64m");
  }

  private Program dump(Path input) {
    return bitloom("dump", "--json", input);
  }

  private Program bitloom(Object... arguments) {
    return new Program(folder, Stream.concat(Stream.of(launcher), Stream.of(arguments)).toArray());
  }

  private Optional<Figure> tshark(Path input, int runs) throws IOException, InterruptedException {
    if (!Program.isInstalled("tshark")) {
      return Optional.empty();
    }
    requireSameSections();
    return Optional.of(new Program(folder, "tshark", "-r", input, "-T", "ek").time(runs));
  }

  /** Both must find as many sections with a right CRC in one copy of the stream. */
  private void requireSameSections() throws IOException, InterruptedException {
    Path once = Files.write(folder.resolve("once.ts"), Sample.SI.bytes());
    long ours = dump(once).lines().stream().filter(NO_CRC.asPredicate().negate()).count();
    String verify = "mpeg_sect.verify_crc:TRUE";
    long theirs =
        new Program(
                folder, "tshark", "-r", once, "-o", verify, "-Tfields", "-empeg_sect.crc.status")
            .lines().stream()
                .flatMap(line -> Stream.of(line.split(",", -1)))
                .filter("1"::equals)
                .count();
    if (ours != theirs) {
      throw new IllegalStateException("tshark found " + theirs + " sections, not " + ours);
    }
  }

  private Path carousel() throws IOException {
    return repeated(Sample.CAROUSEL, effort.extractMegabytes);
  }

  private Path tables() throws IOException {
    return repeated(Sample.SI, effort.dumpMegabytes);
  }

  private Path small() throws IOException {
    return Files.write(folder.resolve("small.ts"), Arrays.copyOf(Sample.SI.bytes(), SMALL_FILE));
  }

  private Path repeated(Sample sample, int megabytes) throws IOException {
    Path file = folder.resolve(sample + ".ts");
    if (!Files.exists(file)) {
      byte[] bytes = sample.bytes();
      try (var out = new FileOutputStream(file.toFile())) {
        for (long size = 0; size < (long) megabytes * MEGABYTE; size += bytes.length) {
          out.write(bytes);
        }
        out.getFD().sync(); // Or the disk's work would fall into the timings.
      }
    }
    return file;
  }
}
