package dev.bitloom.text;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.BytesNotation;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Text as EN 300 468, annex A codes it: an optional selector of a {@link CharacterTable}, then
 * characters and control codes. Instances are immutable.
 *
 * <pre>{@code
 * String name = DvbText.STANDARD.format(descriptor.serviceName());
 * writer.serviceName(DvbText.STANDARD.parse("Télé 5"));
 * }</pre>
 */
public final class DvbText implements BytesNotation {
  /** Starts emphasis, which in a name marks the letters of its short form. */
  public static final char EMPHASIS_ON = '\u0086';

  /** Ends emphasis. */
  public static final char EMPHASIS_OFF = '\u0087';

  /** Reads and writes as the standard says. */
  public static final DvbText STANDARD = new DvbText();

  private static final char LINE_BREAK = '\u008A';
  private static final int ENCODING_TYPE_SELECTOR = 0x1F;
  private static final Pattern ACCENTED = Pattern.compile("\\p{L}[\\x{300}-\\x{36F}]+");

  /** Tried in turn for text that the default cannot hold. Old receivers know these best. */
  private static final List<CharacterTable> FALLBACKS =
      List.of(
          CharacterTable.ISO_8859_9,
          CharacterTable.ISO_8859_15,
          CharacterTable.ISO_8859_2,
          CharacterTable.ISO_8859_5,
          CharacterTable.ISO_8859_7,
          CharacterTable.ISO_8859_6,
          CharacterTable.ISO_8859_8,
          CharacterTable.ISO_8859_11,
          CharacterTable.UTF_8);

  private final CharacterTable defaultTable;
  private final @Nullable CharacterTable forcedTable;

  /** Makes a notation that works as {@link #STANDARD} does. */
  public DvbText() {
    this(CharacterTable.ISO_6937, null);
  }

  private DvbText(CharacterTable defaultTable, @Nullable CharacterTable forcedTable) {
    this.defaultTable = defaultTable;
    this.forcedTable = forcedTable;
  }

  /** Returns a notation in which text without a selector has this table, read or written. */
  public DvbText withDefault(CharacterTable table) {
    return new DvbText(table, forcedTable);
  }

  /**
   * Returns a notation that reads all text in this table whatever its selector says, and writes all
   * text in it, with the right selector.
   */
  public DvbText withForced(CharacterTable table) {
    return new DvbText(defaultTable, table);
  }

  /**
   * Returns the plain text. A line break is {@code \n}, other control codes are left out, and what
   * cannot be decoded is U+FFFD.
   */
  @Override
  public String format(Bytes bytes) {
    return decode(bytes, false);
  }

  /** Returns the text with {@link #EMPHASIS_ON} and {@link #EMPHASIS_OFF} left in. */
  public String formatWithEmphasis(Bytes bytes) {
    return decode(bytes, true);
  }

  /** Returns the emphasized parts of a name, or all of it if there are none: TS 101 211, 4.6.1. */
  public String shortName(Bytes bytes) {
    String text = formatWithEmphasis(bytes);
    var name = new StringBuilder();
    boolean emphasized = false;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (isEmphasis(character)) {
        emphasized = character == EMPHASIS_ON;
      } else if (emphasized) {
        name.append(character);
      }
    }
    return name.isEmpty() ? format(bytes) : name.toString();
  }

  /**
   * Returns the bytes for a text: without a selector if the default table holds it, or else in a
   * part of ISO/IEC 8859 that does, or else in UTF-8. {@code \n} becomes the line break code.
   *
   * @throws IllegalArgumentException if the text has another control character below U+0020, or a
   *     character that the forced table lacks
   */
  @Override
  public byte[] parse(String text) {
    String coded = composed(text.replace("\r\n", "\n").replace('\n', LINE_BREAK));
    if (coded.isEmpty()) {
      return new byte[0];
    }
    if (forcedTable == null) {
      byte[] bare = defaultTable.coding().encode(coded);
      if (bare != null && CharacterTable.selectorLength(Bytes.of(bare)) == 0) {
        return bare;
      }
    }
    for (CharacterTable table : forcedTable == null ? FALLBACKS : List.of(forcedTable)) {
      byte[] body = table.coding().encode(coded);
      if (body != null) {
        byte[] bytes = Arrays.copyOf(table.selector(), table.selector().length + body.length);
        System.arraycopy(body, 0, bytes, table.selector().length, body.length);
        return bytes;
      }
    }
    throw new IllegalArgumentException(
        "the text has a character that is not in "
            + (forcedTable == null ? "Unicode" : forcedTable));
  }

  /** Refuses control characters, and joins an accent that stands apart to its letter. */
  private static String composed(String text) {
    boolean hasAccent = false;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character < ' ') {
        throw new IllegalArgumentException("DVB text has no control character but the line break");
      }
      hasAccent |= character >= '\u0300' && character <= '\u036F';
    }
    return hasAccent
        ? ACCENTED
            .matcher(text)
            .replaceAll(letter -> Normalizer.normalize(letter.group(), Normalizer.Form.NFC))
        : text;
  }

  private String decode(Bytes bytes, boolean keepEmphasis) {
    int skip = CharacterTable.selectorLength(bytes);
    if (forcedTable == null && skip > 0 && bytes.get(0) == ENCODING_TYPE_SELECTOR) {
      return String.valueOf(Coding.UNDEFINED); // Compressed, by tables that their owners keep.
    }
    Coding coding = tableOf(bytes, skip).coding();
    String raw = coding.decode(bytes.array(), bytes.offset() + skip, bytes.length() - skip);
    var text = new StringBuilder(raw.length());
    for (int i = 0; i < raw.length(); i++) {
      char character = raw.charAt(i);
      if (character == LINE_BREAK || character == '\n') {
        text.append('\n');
      } else if (!Character.isISOControl(character) || (keepEmphasis && isEmphasis(character))) {
        text.append(character);
      }
    }
    return text.toString();
  }

  private CharacterTable tableOf(Bytes bytes, int selectorLength) {
    if (forcedTable != null) {
      return forcedTable;
    }
    return selectorLength == 0
        ? defaultTable
        : CharacterTable.selectedBy(bytes).orElse(defaultTable);
  }

  private static boolean isEmphasis(char character) {
    return character == EMPHASIS_ON || character == EMPHASIS_OFF;
  }
}
