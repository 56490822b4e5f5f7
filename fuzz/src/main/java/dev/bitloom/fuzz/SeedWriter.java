package dev.bitloom.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Fills a folder with the inputs that a fuzzer starts from. */
public final class SeedWriter {
  private SeedWriter() {}

  /** Takes a target's name, the folder to fill, and a folder of real streams that may be absent. */
  public static void main(String[] args) throws IOException {
    Target target = Targets.named(args[0]);
    var seeds = new ArrayList<>(target.seeds());
    seeds.addAll(target.edgeCases());
    seeds.addAll(Regressions.of(args[0]).values());
    for (Path stream : streamsIn(Path.of(args[2]))) {
      seeds.addAll(target.seedsFrom(Files.readAllBytes(stream)));
    }
    Path folder = Files.createDirectories(Path.of(args[1]));
    for (byte[] seed : seeds) {
      Files.write(folder.resolve("seed-%08x".formatted(Arrays.hashCode(seed))), seed);
    }
  }

  private static List<Path> streamsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      return files.filter(file -> file.toString().matches(".*\\.(ts|sec|pcap|pcapng)")).toList();
    }
  }
}
