package dev.bitloom.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UserFilesTest {
  private static final Path SAMPLE = Path.of("../examples/sample.ts");

  @TempDir Path folder;

  @Test
  void theInputIsNotOverwritten() throws IOException {
    Path file = Files.copy(SAMPLE, folder.resolve("in.ts"));
    for (String[] command : new String[][] {{"mpe", "extract"}, {"stream", "build"}}) {
      Cli run = Cli.run(command[0], command[1], file, "-o", folder.resolve("./in.ts"));

      assertThat(run.code()).isEqualTo(2);
      assertThat(run.err()).contains("is both the input and the output");
      assertThat(file).hasSameBinaryContentAs(SAMPLE);
    }
  }

  @Test
  void findingNothingKeepsTheOldOutput() throws IOException {
    Path old = Files.writeString(folder.resolve("out.pcap"), "old");

    assertThat(Cli.run("mpe", "extract", SAMPLE, "-o", old).code()).isEqualTo(1);
    assertThat(old).hasContent("old");
  }

  @Test
  void aFolderCannotBeStandardOutput() {
    assertThat(Cli.run("extract", SAMPLE, "-o", "-").code()).isEqualTo(2);
  }
}
