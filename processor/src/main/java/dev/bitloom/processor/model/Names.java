package dev.bitloom.processor.model;

import java.util.Locale;
import java.util.regex.Pattern;

/** The spelling rules that generated names and dump names follow. */
public final class Names {
  private static final Pattern WORD_BOUNDARY =
      Pattern.compile(
          "(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-zA-Z])(?<![iI]pv)(?=[0-9])");

  private Names() {}

  /** Turns {@code iso639LanguageCode} into {@code iso_639_language_code}. */
  public static String snakeCase(String javaName) {
    return WORD_BOUNDARY.matcher(javaName).replaceAll("_").toLowerCase(Locale.ROOT);
  }

  /** Turns {@code has} and {@code pts} into {@code hasPts}. */
  public static String prefixed(String prefix, String name) {
    return prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
