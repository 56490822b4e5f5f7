package dev.bitloom.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bitloom.runtime.layout.Catalog;
import dev.bitloom.runtime.layout.JsonDump;
import dev.bitloom.runtime.layout.TextDump;
import dev.bitloom.text.CharacterTable;
import dev.bitloom.text.DvbText;
import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.SectionFilter;
import dev.bitloom.transport.SectionListener;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bitloom dump}. */
@Command(
    name = "dump",
    description = "Show every intact section, field by field.",
    footer =
        "%nExamples:%n  bitloom dump capture.ts --pid 0x11"
            + "%n  bitloom dump capture.ts --table-id 0x4E,0x4F --json > events.jsonl")
final class DumpCommand implements Subcommand {
  @Mixin private InputOptions input;

  @Option(
      names = "--pid",
      paramLabel = "P",
      split = ",",
      converter = Numbers.Pid.class,
      description = "Only these PIDs.")
  private Set<Integer> pids = new LinkedHashSet<>();

  @Option(
      names = "--table-id",
      paramLabel = "T",
      split = ",",
      converter = Numbers.Unsigned8.class,
      description = "Only these tables.")
  private Set<Integer> tableIds = new LinkedHashSet<>();

  @Option(names = "--json", description = "One JSON object a line, which 'encode' turns back.")
  private boolean json;

  @Option(
      names = "--default-charset",
      paramLabel = "NAME",
      description = "The character set of DVB text that names none, such as ISO-8859-1.")
  private @Nullable String defaultCharset;

  @Option(
      names = "--force-charset",
      paramLabel = "NAME",
      description = "The character set of all DVB text, whatever it names.")
  private @Nullable String forcedCharset;

  @Option(
      names = "--default-specifier",
      paramLabel = "N",
      description = "The private data specifier for loops that give none, such as 0x28.")
  private long defaultSpecifier;

  private long sections;

  private interface Printer {
    void print(int pid, byte[] bytes, int offset, int length, OutputStream out) throws IOException;
  }

  @Override
  public int run(Console console) throws IOException {
    Printer printer = json ? new JsonDump(catalog())::writeSection : textPrinter();
    OutputStream out = console.bytes();
    boolean live = input.isLive();
    var demux = new SectionDemux();
    subscribe(
        demux,
        (pid, bytes, offset, length) -> {
          try {
            printer.print(pid, bytes, offset, length, out);
            sections++;
            if (live) {
              out.flush();
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    input.feed(console, demux);
    if (sections == 0) {
      console.message(
          "no intact section" + (pids.isEmpty() && tableIds.isEmpty() ? "" : " matches"));
    }
    return DONE;
  }

  private Printer textPrinter() {
    var dump = new TextDump(catalog());
    return (pid, bytes, offset, length, out) -> {
      String gap = sections == 0 ? "" : "\n";
      out.write((gap + dump.formatSection(pid, bytes, offset, length)).getBytes(UTF_8));
    };
  }

  private Catalog catalog() {
    DvbText text = DvbText.STANDARD;
    if (defaultCharset != null) {
      text = text.withDefault(CharacterTable.forName(defaultCharset));
    }
    if (forcedCharset != null) {
      text = text.withForced(CharacterTable.forName(forcedCharset));
    }
    return Catalog.load().withNotation(text).withDefaultSpecifier(defaultSpecifier);
  }

  private void subscribe(SectionDemux demux, SectionListener listener) {
    if (pids.isEmpty()) {
      subscribe(demux, SectionFilter.onEveryPid(), listener);
    }
    pids.forEach(pid -> subscribe(demux, SectionFilter.onPid(pid), listener));
  }

  private void subscribe(SectionDemux demux, SectionFilter filter, SectionListener listener) {
    if (tableIds.isEmpty()) {
      demux.subscribe(filter, listener);
    }
    tableIds.forEach(tableId -> demux.subscribe(filter.withTableId(tableId), listener));
  }
}
