package dev.bitloom.text;

import dev.bitloom.runtime.Bytes;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The character tables that DVB text can select: EN 300 468, tables A.3 and A.4. */
@SuppressWarnings("ImmutableEnumChecker") // Codings hold no state.
public enum CharacterTable {
  /** Latin, with accents before their letters and the euro sign. Text without a selector has it. */
  ISO_6937(new Iso6937Coding(), ""),
  /** West European. */
  ISO_8859_1(Iso8859.PART_1, "100001"),
  /** East European. */
  ISO_8859_2(Iso8859.PART_2, "100002"),
  /** South European. */
  ISO_8859_3(Iso8859.PART_3, "100003"),
  /** North and north-east European. */
  ISO_8859_4(Iso8859.PART_4, "100004"),
  /** Cyrillic. */
  ISO_8859_5(Iso8859.PART_5, "01", "100005"),
  /** Arabic. */
  ISO_8859_6(Iso8859.PART_6, "02", "100006"),
  /** Greek. */
  ISO_8859_7(Iso8859.PART_7, "03", "100007"),
  /** Hebrew. */
  ISO_8859_8(Iso8859.PART_8, "04", "100008"),
  /** West European and Turkish. */
  ISO_8859_9(Iso8859.PART_9, "05", "100009"),
  /** Nordic. */
  ISO_8859_10(Iso8859.PART_10, "06", "10000a"),
  /** Thai. */
  ISO_8859_11(Iso8859.PART_11, "07", "10000b"),
  /** Baltic. */
  ISO_8859_13(Iso8859.PART_13, "09", "10000d"),
  /** Celtic. */
  ISO_8859_14(Iso8859.PART_14, "0a", "10000e"),
  /** West European with the euro sign. */
  ISO_8859_15(Iso8859.PART_15, "0b", "10000f"),
  /** The basic multilingual plane of ISO/IEC 10646, in two bytes a character. */
  UCS_2(MultiByteCoding.unicode("UTF-16BE"), "11"),
  /** Korean, in its EUC form. */
  KS_X_1001(MultiByteCoding.euc("EUC-KR"), "12"),
  /** Simplified Chinese, in its EUC form. */
  GB_2312(MultiByteCoding.euc("GB2312"), "13"),
  /** Traditional Chinese: the Big5 repertoire, coded as {@link #UCS_2} is. */
  BIG5_SUBSET(MultiByteCoding.unicode("UTF-16BE"), "14"),
  /** All of ISO/IEC 10646. */
  UTF_8(MultiByteCoding.unicode("UTF-8"), "15");

  private static final CharacterTable[] ALL = values();

  private final Coding coding;
  private final byte[][] selectors;

  CharacterTable(Coding coding, String... selectors) {
    this.coding = coding;
    this.selectors = Arrays.stream(selectors).map(HexFormat.of()::parseHex).toArray(byte[][]::new);
  }

  /**
   * Returns the table for a name such as {@code ISO-8859-2} or {@code utf8}. Case and punctuation
   * do not matter.
   *
   * @throws IllegalArgumentException if there is none, listing the names
   */
  public static CharacterTable forName(String name) {
    for (CharacterTable table : ALL) {
      if (essence(table.name()).equals(essence(name))) {
        return table;
      }
    }
    String names =
        Arrays.stream(ALL).map(t -> t.name().replace('_', '-')).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("'" + name + "' is no DVB character table; use " + names);
  }

  /** Returns the table that a text is labelled with, or nothing if its selector is not known. */
  public static Optional<CharacterTable> selectedBy(Bytes text) {
    int from = text.offset();
    int to = from + selectorLength(text);
    for (CharacterTable table : ALL) {
      for (byte[] selector : table.selectors) {
        if (Arrays.equals(selector, 0, selector.length, text.array(), from, to)) {
          return Optional.of(table);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns how many of the first bytes are the selector. */
  static int selectorLength(Bytes text) {
    if (text.isEmpty() || text.get(0) >= ' ') {
      return 0;
    }
    int length =
        switch (text.get(0)) {
          case 0x10 -> 3;
          case 0x1F -> 2;
          default -> 1;
        };
    return Math.min(length, text.length());
  }

  Coding coding() {
    return coding;
  }

  byte[] selector() {
    return selectors[0];
  }

  private static String essence(String name) {
    return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
  }
}
