package dev.bitloom.cli;

import dev.bitloom.io.FileNames;
import dev.bitloom.io.Input;
import dev.bitloom.io.InputReport;
import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.StreamListener;
import java.io.IOException;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The mixin for {@code IN}, the first parameter of each command that reads a stream. */
final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "IN",
      description = "A file, - for standard input, or udp://HOST:PORT.")
  private String location;

  private @Nullable Input input;

  /** Feeds the whole input to a demux, finishes it, and reports all discards on standard error. */
  InputReport feed(Console console, SectionDemux demux) throws IOException {
    InputReport report = read(console, StreamListener.of(demux));
    demux.finish();
    reportDiscards(console, "transport", demux.discards().toMap());
    return report;
  }

  /** Reads the whole input, and reports on standard error what the framing dropped. */
  InputReport read(Console console, StreamListener listener) throws IOException {
    InputReport report = readQuietly(console, listener);
    reportDiscards(console, "input", report.discards());
    return report;
  }

  /** Reads the whole input, for a command whose result includes the discards. */
  InputReport readQuietly(Console console, StreamListener listener) throws IOException {
    try (Input opened =
        location.equals("-")
            ? Input.of(console.in(), "standard input")
            : Input.open(FileNames.path(location))) {
      input = opened;
      return opened.read(listener);
    }
  }

  /** Returns the arrival time of the packets at hand, or {@link Input#NO_TIME}. */
  long nanos() {
    return input == null ? Input.NO_TIME : input.nanos();
  }

  /** Ends the reading early, when the command has all it needs. */
  void stop() {
    if (input != null) {
      input.stop();
    }
  }

  /** Tells whether the input is a socket, and so has no end of its own. */
  boolean isLive() {
    return dev.bitloom.io.UdpAddress.isAddress(location);
  }

  /** Returns IN as the user gave it. */
  String location() {
    return location;
  }

  /** Writes one line with a stage's discards by cause, if there are any. */
  static void reportDiscards(Console console, String stage, Map<? extends Enum<?>, Long> counts) {
    if (!counts.isEmpty()) {
      var line = new StringJoiner(", ", stage + " discards: ", "");
      counts.forEach((cause, count) -> line.add(Json.name(cause).replace('_', ' ') + " " + count));
      console.message(line.toString());
    }
  }
}
