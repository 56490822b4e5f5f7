package dev.bitloom.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.runtime.Crc32;
import dev.bitloom.runtime.layout.Catalog;
import dev.bitloom.testsupport.Hex;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A stream in hexadecimal, worked out from the standards' tables without our writers.
 *
 * <p>Statements end with a semicolon: {@code PID: section}, {@code packet bytes}, {@code wait N}
 * for null packets, {@code lose PID} to skip a counter, and {@code $name = bytes}. {@code N x}
 * repeats one. Braces put a length before their content: {@code {1 }}, {@code {2 }} and {@code {4
 * }} in so many bytes, {@code {F }} and {@code {8 }} in 12 bits after that digit, and {@code {B }}
 * or {@code {D }} for a section with a CRC to come. {@code @name} is a size in four bytes. {@code
 * <rule/variant:kept|broken>} is a fault that can be switched on.
 */
record Script(String name, String text) {
  /** A hundred packets a second. */
  static final long BIT_RATE = 150_400;

  private static final byte[] NULL_PACKET = Hex.bytes("471FFF10" + "FF".repeat(184));
  private static final Catalog CATALOG = Catalog.load();
  private static final Pattern SWITCH = Pattern.compile("<([a-z0-9/-]+):([^|]*)\\|([^>]*)>");
  private static final Pattern INNERMOST = Pattern.compile("\\{(\\w)\\s([^{}]*)}");
  private static final Pattern REFERENCE = Pattern.compile("([$@])(\\w+)");

  List<String> faults() {
    return SWITCH.matcher(text).results().map(match -> match.group(1)).distinct().toList();
  }

  byte[] kept() {
    return broken("");
  }

  byte[] broken(String fault) {
    String chosen =
        SWITCH
            .matcher(text)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(match.group(match.group(1).equals(fault) ? 3 : 2)));
    var stream = new Output();
    for (String statement : chosen.replaceAll("#.*", "").split(";", -1)) {
      stream.run(statement.strip());
    }
    return stream.out.toByteArray();
  }

  static CheckReport check(byte[] stream) {
    return check(Checker.builder().bitRate(BIT_RATE), stream);
  }

  static CheckReport check(Checker.Builder options, byte[] stream) {
    Checker checker = options.catalog(CATALOG).build();
    checker.onPackets(stream, 0, stream.length);
    return checker.finish();
  }

  static List<String> ids(CheckReport report) {
    return report.findings().stream().map(finding -> finding.rule().id()).distinct().toList();
  }

  @Override
  public String toString() {
    return name;
  }

  private static final class Output {
    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final Map<String, String> names = new HashMap<>();
    final int[] counters = new int[0x2000];

    void run(String statement) {
      String[] words = statement.split("\\s+", 2);
      if (statement.isEmpty()) {
        return;
      } else if (words[1].startsWith("x ")) {
        IntStream.range(0, Integer.parseInt(words[0]))
            .forEach(
                i -> List.of(words[1].substring(2).split(",")).forEach(part -> run(part.strip())));
      } else if (words[1].startsWith("=")) {
        names.put(words[0].substring(1), expand(words[1].substring(1)));
      } else {
        switch (words[0]) {
          case "wait" ->
              IntStream.range(0, Integer.parseInt(words[1]))
                  .forEach(i -> out.writeBytes(NULL_PACKET));
          case "lose" -> counters[Integer.parseInt(words[1], 16)]++;
          case "packet" -> packet(expand(words[1]));
          default -> section(Integer.parseInt(words[0].replace(":", ""), 16), expand(words[1]));
        }
      }
    }

    String expand(String source) {
      String text =
          REFERENCE
              .matcher(source)
              .replaceAll(
                  match -> {
                    String value = Objects.requireNonNull(names.get(match.group(2)), match.group());
                    return match.group(1).equals("$")
                        ? value
                        : "%08X".formatted(value.length() / 2);
                  });
      while (text.contains("{")) {
        String next =
            INNERMOST
                .matcher(text)
                .replaceAll(
                    match -> withLength(match.group(1), match.group(2).replaceAll("\\s", "")));
        assertThat(next).isNotEqualTo(text);
        text = next;
      }
      return text.replaceAll("\\s", "");
    }

    static String withLength(String kind, String hex) {
      int size = hex.length() / 2;
      return switch (kind) {
        case "1", "2", "4" -> ("%0" + 2 * Integer.parseInt(kind) + "X").formatted(size) + hex;
        case "B" -> "B%03X".formatted(size + 4) + hex;
        case "D" -> "F%03X".formatted(size + 4) + hex; // A section with both flags set.
        default -> kind + "%03X".formatted(size) + hex;
      };
    }

    void section(int pid, String hex) {
      byte[] bytes = Hex.bytes(hex);
      String rest = "00" + hex + "%08X".formatted(new Crc32().compute(bytes, 0, bytes.length));
      for (int at = 0; at < rest.length(); at += 368) {
        packet(
            "47%04X10".formatted(pid + (at == 0 ? 0x4000 : 0))
                + rest.substring(at, Math.min(rest.length(), at + 368)));
      }
    }

    /** Fills in the counter and the stuffing, and the CRC where the bytes end with "crc". */
    void packet(String hex) {
      byte[] bytes =
          Hex.bytes(
              hex.replace("crc", "") + "FF".repeat(188 - hex.replace("crc", "").length() / 2));
      if (hex.endsWith("crc")) {
        int start = 5 + bytes[4];
        int end = (hex.length() - 3) / 2;
        ByteBuffer.wrap(bytes).putInt(end, new Crc32().compute(bytes, start, end - start));
      }
      int pid = ByteBuffer.wrap(bytes).getShort(1) & 0x1FFF;
      bytes[3] |= (byte) ((bytes[3] & 0x10) == 0 ? counters[pid] - 1 & 15 : counters[pid]++ & 15);
      out.writeBytes(bytes);
    }
  }
}
