package dev.bitloom.ssu;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Optional;
import java.util.function.Function;

/** Chooses among texts by language. */
final class Languages {
  /** The languages with two codes in ISO 639-2: the bibliographic, and the terminological. */
  private static final Map<String, String> TERMINOLOGICAL =
      Map.ofEntries(
          Map.entry("alb", "sqi"),
          Map.entry("arm", "hye"),
          Map.entry("baq", "eus"),
          Map.entry("bur", "mya"),
          Map.entry("chi", "zho"),
          Map.entry("cze", "ces"),
          Map.entry("dut", "nld"),
          Map.entry("fre", "fra"),
          Map.entry("geo", "kat"),
          Map.entry("ger", "deu"),
          Map.entry("gre", "ell"),
          Map.entry("ice", "isl"),
          Map.entry("mac", "mkd"),
          Map.entry("mao", "mri"),
          Map.entry("may", "msa"),
          Map.entry("per", "fas"),
          Map.entry("rum", "ron"),
          Map.entry("slo", "slk"),
          Map.entry("tib", "bod"),
          Map.entry("wel", "cym"));

  private Languages() {}

  /** Returns the text in the first preferred language that has one, or else the first text. */
  static <T> Optional<T> choose(
      List<T> texts, Function<T, String> language, List<String> preferred) {
    return preferred.stream()
        .map(Languages::canonical)
        .flatMap(
            wanted -> texts.stream().filter(text -> canonical(language.apply(text)).equals(wanted)))
        .findFirst()
        .or(() -> texts.stream().findFirst());
  }

  /** Returns one code for all spellings of a language, in two letters or three. */
  static String canonical(String code) {
    String lower = code.toLowerCase(Locale.ROOT);
    try {
      return lower.length() == 2
          ? Locale.forLanguageTag(lower).getISO3Language()
          : TERMINOLOGICAL.getOrDefault(lower, lower);
    } catch (MissingResourceException e) {
      return lower;
    }
  }
}
