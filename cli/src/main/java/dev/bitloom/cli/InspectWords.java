package dev.bitloom.cli;

import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.signalling.Component;
import dev.bitloom.syntax.dvb.ApplicationSignallingDescriptorView;
import dev.bitloom.syntax.dvb.DataBroadcastId;
import dev.bitloom.syntax.mpeg.Iso639LanguageDescriptorView;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.syntax.mpeg.StreamType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** How {@code inspect} writes numbers and codes for people. */
final class InspectWords {
  /** The descriptors of EN 300 468 that tell what private PES packets hold. */
  private static final Map<Integer, String> PRIVATE_PES =
      Map.of(
          0x45,
          "VBI data",
          0x56,
          "teletext",
          0x59,
          "subtitles",
          0x6A,
          "AC-3 audio",
          0x7A,
          "E-AC-3 audio",
          0x7B,
          "DTS audio",
          0x7C,
          "AAC audio");

  private static final Map<String, String> SPELLINGS =
      Map.of(
          "MPEG1", "MPEG-1", "MPEG2", "MPEG-2", "MPEG4", "MPEG-4", "DSMCC", "DSM-CC", "HBBTV",
          "HbbTV", "AC3", "AC-3", "MHEG5", "MHEG-5");
  private static final Set<String> ACRONYMS =
      Set.of(
          "AAC", "ADTS", "AIT", "ATM", "ATSC", "AVC", "CRC", "DVB", "FM", "HD", "HEVC", "HTML",
          "INT", "IP", "J", "LATM", "MAC", "MHEG", "MHP", "MPE", "NVOD", "PCR", "PES", "RTP",
          "SCTE", "SD", "SSU", "UDP", "UHD", "VVC");

  private InspectWords() {}

  static String words(Enum<?> constant) {
    return Arrays.stream(constant.name().split("_"))
        .map(
            word ->
                SPELLINGS.getOrDefault(
                    word, ACRONYMS.contains(word) ? word : word.toLowerCase(Locale.ROOT)))
        .collect(Collectors.joining(" "));
  }

  /** Returns the name of the constant with a code, or else the code after a noun. */
  static <E extends Enum<E>> String named(
      E[] constants, ToIntFunction<E> codeOf, int code, String noun) {
    return Arrays.stream(constants)
        .filter(constant -> codeOf.applyAsInt(constant) == code)
        .findFirst()
        .map(InspectWords::words)
        .orElse(String.format("%s 0x%02X", noun, code));
  }

  static String hex(int id) {
    return String.format("0x%04X", id);
  }

  static String pid(int pid) {
    return pid < 0 ? "no PID" : hex(pid);
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String quoted(String text) {
    return text.isEmpty() ? "" : '"' + text + '"';
  }

  static String rate(double bits) {
    return bits >= 1e6
        ? String.format(Locale.ROOT, "%.2f Mbit/s", bits / 1e6)
        : String.format(Locale.ROOT, "%.1f kbit/s", bits / 1e3);
  }

  static String time(Duration time) {
    return time.toMinutes() == 0
        ? String.format(Locale.ROOT, "%.3f s", time.toMillis() / 1e3)
        : String.format(
            Locale.ROOT,
            "%d:%02d:%02d",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart());
  }

  /** Joins those parts that are not empty. */
  static String join(String separator, String... parts) {
    return Arrays.stream(parts)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(separator));
  }

  /** Says what the signalling announces a component to be. */
  static String announced(Component component) {
    if (!component.dataBroadcasts().isEmpty()) {
      return named(
          DataBroadcastId.values(),
          DataBroadcastId::code,
          component.dataBroadcasts().get(0).id(),
          "data broadcast");
    }
    for (SiDescriptor descriptor : component.descriptors()) {
      int tag = descriptor.descriptorTag();
      if (tag == ApplicationSignallingDescriptorView.TAG) {
        return "AIT";
      }
      if (component.streamType() == StreamType.PRIVATE_PES.code() && PRIVATE_PES.containsKey(tag)) {
        return PRIVATE_PES.get(tag);
      }
    }
    return named(StreamType.values(), StreamType::code, component.streamType(), "stream type");
  }

  static List<String> languages(Component component) {
    var view = new Iso639LanguageDescriptorView();
    var languages = new ArrayList<String>();
    for (SiDescriptor descriptor : component.descriptors()) {
      if (view.tryWrap(descriptor)) {
        view.languages()
            .forEach(
                each -> languages.add(new LanguageCode().format(each.iso639LanguageCode(), 24)));
      }
    }
    return languages;
  }

  static String labelled(String label, OptionalInt id) {
    return id.isPresent() ? label + hex(id.getAsInt()) : "";
  }
}
