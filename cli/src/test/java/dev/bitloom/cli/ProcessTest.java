package dev.bitloom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.bitloom.testsupport.Hex;
import dev.bitloom.text.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own shows: the locale, pipes, signals and limits. */
@Timeout(90)
@EnabledOnOs(OS.LINUX)
class ProcessTest {
  private static final Path SAMPLE = Path.of("../examples/sample.ts");
  private static final byte[] TIME_AND_DATE = Hex.bytes("70 7005 C079124500");
  private static final String ONE_DATAGRAM =
      "A1B2C3D4 0002 0004 00000000 00000000 0000FFFF 00000065  00000000 00000000 0000001C 0000001C"
          + " 4500 001C 0000 0000 40 11 0000 0A000001 E0010101  0400 0400 0008 0000";

  @TempDir Path folder;

  /** Starts a shell line in which {@code "$@"} is the command. */
  private Process start(String line) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var builder =
        new ProcessBuilder(
            "sh",
            "-c",
            line,
            "sh",
            java,
            "-XX:-UsePerfData",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    builder.environment().put("LC_ALL", "C");
    return builder.directory(folder.toFile()).start();
  }

  private static byte[] json() {
    return Cli.pipe(TIME_AND_DATE, "dump", "-", "--json").bytes();
  }

  @Test
  void namesAreUtf8InTheCLocale() throws Exception {
    Files.write(folder.resolve("in"), json());
    assertThat(start("exec \"$@\" encode in -o \"$(printf '\\303\\251').sec\"").waitFor()).isZero();
    assertThat(Files.readAllBytes(folder.resolve(FileNames.path("é.sec"))))
        .isEqualTo(TIME_AND_DATE);
  }

  /** A pipe cannot seek or tell its size, whether it is standard input or has a name. */
  @ParameterizedTest
  @CsvSource({
    "sample.ts, dump %s --json",
    "sample.ts, stream build %s -o -",
    "sample.json, encode %s -o - --format sec",
    "sample.pcap, mpe build %s -o -"
  })
  void aPipeGivesWhatTheFileGives(String file, String command) throws Exception {
    byte[] input =
        switch (file) {
          case "sample.ts" -> Files.readAllBytes(SAMPLE);
          case "sample.json" -> json();
          default -> Hex.bytes(ONE_DATAGRAM);
        };
    Files.write(folder.resolve(file), input);
    byte[] expected = Cli.pipe(input, (Object[]) command.formatted("-").split(" ", -1)).bytes();
    for (String name : new String[] {"-", "/dev/stdin"}) {
      Process process = start("cat " + file + " | \"$@\" " + command.formatted(name));
      assertThat(process.getInputStream().readAllBytes()).isNotEmpty().isEqualTo(expected);
      assertThat(process.waitFor()).isZero();
    }
  }

  @Test
  void aSilentWriterHoldsUpNeitherTheFirstPacketsNorTheEnd() throws Exception {
    Process process = start("exec \"$@\" dump - --duration 2s");
    try {
      process.getOutputStream().write(Files.readAllBytes(SAMPLE), 0, 10 * 188);
      process.getOutputStream().flush();
      assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
          .contains("program_association");
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void relativePathsWorkInAFolderThatTheLocaleCannotName() throws Exception {
    Path inner = Files.createDirectory(folder.resolve(FileNames.path("é")));
    Files.write(inner.resolve("in"), json());
    assertThat(start("cd * && exec \"$@\" encode in -o out.sec").waitFor()).isZero();
    assertThat(Files.readAllBytes(inner.resolve("out.sec"))).isEqualTo(TIME_AND_DATE);
  }

  @Test
  void aFileThatTheShellHasOpenedIsAddedTo() throws Exception {
    Files.write(folder.resolve("in"), json());
    Files.write(folder.resolve("out"), TIME_AND_DATE);
    assertThat(start("exec \"$@\" encode in --format sec -o /dev/stdout >>out").waitFor()).isZero();
    assertThat(folder.resolve("out")).hasSize(2L * TIME_AND_DATE.length);
  }

  @Test
  void aLinkInSharedMemoryIsReplacedLikeAnyOther() throws IOException {
    Path shared = Path.of("/dev/shm");
    assumeTrue(Files.isWritable(shared));
    Path file = Files.writeString(folder.resolve("out"), "old");
    Path link = Files.createSymbolicLink(shared.resolve(folder.getFileName()), file);
    try {
      Cli.pipe(json(), "encode", "-", "--format", "sec", "-o", link);
      assertThat(file).hasBinaryContent(TIME_AND_DATE);
    } finally {
      Files.delete(link);
    }
  }

  @Test
  void aFailedWriteLeavesNothing() throws Exception {
    Files.writeString(folder.resolve("in"), new String(json(), UTF_8).repeat(500));
    assertThat(start("ulimit -f 1; exec \"$@\" encode in -o out.sec").waitFor()).isEqualTo(2);
    assertThat(folder.toFile().list()).containsExactly("in");
  }

  @Test
  void aSignalLeavesNothing() throws Exception {
    Process process = start("exec \"$@\" encode - -o out.sec");
    try {
      process.getOutputStream().write(json());
      process.getOutputStream().flush();
      while (folder.toFile().list().length == 0 && process.isAlive()) {
        Thread.sleep(20);
      }
      // Process.destroy would also close standard input, and so end the command in the usual way.
      process.toHandle().destroy();
      assertThat(process.waitFor()).isEqualTo(143);
      assertThat(folder).isEmptyDirectory();
    } finally {
      process.destroyForcibly();
    }
  }
}
