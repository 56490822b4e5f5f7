package dev.bitloom.text;

import java.io.ByteArrayOutputStream;
import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** ISO/IEC 6937 with the euro sign: EN 300 468, figure A.1. An accent precedes its letter. */
final class Iso6937Coding implements Coding {
  /** A non-spacing accent, its form before a space, and the letters that receivers put it on. */
  private record Accent(int code, char combining, char spacing, String letters) {}

  private static final List<Accent> ACCENTS =
      List.of(
          new Accent(0xC1, '\u0300', '`', "AEIOUaeiou"),
          new Accent(0xC2, '\u0301', '´', "ACEILNORSUYZaceilnorsuyz"),
          new Accent(0xC3, '\u0302', '^', "ACEGHIJOSUWYaceghijosuwy"),
          new Accent(0xC4, '\u0303', '~', "AINOUainou"),
          new Accent(0xC5, '\u0304', '¯', "AEIOUaeiou"),
          new Accent(0xC6, '\u0306', '˘', "AGUagu"),
          new Accent(0xC7, '\u0307', '˙', "CEGIZcegz"),
          new Accent(0xC8, '\u0308', '¨', "AEIOUYaeiouy"),
          new Accent(0xC9, '\u0308', '¨', ""), // The umlaut of the first edition: read only.
          new Accent(0xCA, '\u030A', '˚', "AUau"),
          new Accent(0xCB, '\u0327', '¸', "CGKLNRSTcgklnrst"),
          new Accent(0xCD, '\u030B', '˝', "OUou"),
          new Accent(0xCE, '\u0328', '˛', "AEIUaeiu"),
          new Accent(0xCF, '\u030C', 'ˇ', "CDELNRSTZcdelnrstz"));

  private static final OneByteCoding PLAIN =
      new OneByteCoding(
          "\u00A0¡¢£€¥\uFFFD§¤‘“«←↑→↓"
              + "°±²³×µ¶·÷’”»¼½¾¿"
              + "\uFFFD".repeat(16)
              + "―¹®©™♪¬¦\uFFFD\uFFFD\uFFFD\uFFFD⅛⅜⅝⅞"
              + "\u2126ÆĐªĦ\uFFFDĲĿŁØŒºÞŦŊŉ"
              + "ĸæđðħıĳŀłøœßþŧŋ\u00AD");

  @Override
  public String decode(byte[] bytes, int offset, int length) {
    var text = new StringBuilder(length);
    int at = offset;
    int end = offset + length;
    while (at < end) {
      int code = Byte.toUnsignedInt(bytes[at++]);
      Accent accent = accent(code);
      if (accent != null && at < end && bytes[at] >= ' ') {
        text.append(compose(accent, (char) bytes[at++]));
      } else {
        text.append(accent == null ? PLAIN.character(code) : accent.spacing());
      }
    }
    return text.toString();
  }

  private static @Nullable Accent accent(int code) {
    for (Accent accent : ACCENTS) {
      if (accent.code() == code) {
        return accent;
      }
    }
    return null;
  }

  private static String compose(Accent accent, char letter) {
    if (letter == ' ') {
      return String.valueOf(accent.spacing());
    }
    if (letter == 'g' && accent.code() == 0xC2) {
      return "ģ"; // Its cedilla is drawn above, so the repertoire files it under the acute.
    }
    return Normalizer.normalize("" + letter + accent.combining(), Normalizer.Form.NFC);
  }

  @Override
  public byte @Nullable [] encode(String text) {
    var bytes = new ByteArrayOutputStream(text.length());
    for (int i = 0; i < text.length(); i++) {
      int code = PLAIN.code(text.charAt(i));
      if (code >= 0) {
        bytes.write(code);
      } else if (!writeAccented(text.charAt(i), bytes)) {
        return null;
      }
    }
    return bytes.toByteArray();
  }

  private static boolean writeAccented(char character, ByteArrayOutputStream bytes) {
    String parts = Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD);
    for (Accent accent : ACCENTS) {
      boolean alone = character == accent.spacing();
      if (alone
          || (parts.length() == 2
              && parts.charAt(1) == accent.combining()
              && accent.letters().indexOf(parts.charAt(0)) >= 0)) {
        bytes.write(accent.code());
        bytes.write(alone ? ' ' : parts.charAt(0));
        return true;
      }
    }
    return false;
  }
}
