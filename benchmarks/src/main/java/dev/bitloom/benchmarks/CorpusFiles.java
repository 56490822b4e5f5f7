package dev.bitloom.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The streams to measure on, from the folder that the property {@code bitloom.corpus} names. */
final class CorpusFiles {
  private CorpusFiles() {}

  static byte[] read(String name) throws IOException {
    return Files.readAllBytes(Path.of(System.getProperty("bitloom.corpus", "corpus"), name));
  }
}
