package dev.bitloom.text;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A table whose control codes are 0xE080 to 0xE09F: EN 300 468, table A.2. */
final class MultiByteCoding implements Coding {
  private static final int CONTROL_PAGE = 0xE000;
  private static final byte CONTROL_LEAD = (byte) 0xE0;

  private final String charsetName;
  private final boolean unicode;

  private MultiByteCoding(String charsetName, boolean unicode) {
    this.charsetName = charsetName;
    this.unicode = unicode;
  }

  /** A form of ISO/IEC 10646, where the control codes are characters for private use. */
  static MultiByteCoding unicode(String charsetName) {
    return new MultiByteCoding(charsetName, true);
  }

  /** An EUC form of a national set, where the control codes are two literal bytes. */
  static MultiByteCoding euc(String charsetName) {
    return new MultiByteCoding(charsetName, false);
  }

  /** A trimmed JDK may lack the national sets. Their ASCII part still works then. */
  private Charset charset() {
    return Charset.isSupported(charsetName)
        ? Charset.forName(charsetName)
        : StandardCharsets.US_ASCII;
  }

  @Override
  public String decode(byte[] bytes, int offset, int length) {
    if (!unicode) {
      return decodeEuc(bytes, offset, offset + length);
    }
    char[] text = new String(bytes, offset, length, charset()).toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (isControl(text[i] - CONTROL_PAGE)) {
        text[i] = (char) (text[i] - CONTROL_PAGE);
      }
    }
    return new String(text);
  }

  private String decodeEuc(byte[] bytes, int offset, int end) {
    var text = new StringBuilder();
    int run = offset;
    for (int at = offset; at + 1 < end; at += bytes[at] < 0 ? 2 : 1) {
      int second = Byte.toUnsignedInt(bytes[at + 1]);
      if (bytes[at] == CONTROL_LEAD && isControl(second)) {
        text.append(new String(bytes, run, at - run, charset())).append((char) second);
        run = at + 2;
      }
    }
    return text.append(new String(bytes, run, end - run, charset())).toString();
  }

  @Override
  public byte @Nullable [] encode(String text) {
    Charset charset = charset();
    var encoder = charset.newEncoder();
    var bytes = new ByteArrayOutputStream();
    for (int point : text.codePoints().toArray()) {
      if (isControl(point) && !unicode) {
        bytes.write(CONTROL_LEAD);
        bytes.write(point);
        continue;
      }
      String character = Character.toString(isControl(point) ? CONTROL_PAGE + point : point);
      boolean beyondPlane = character.length() > 1 && !charset.equals(StandardCharsets.UTF_8);
      if (beyondPlane || !encoder.canEncode(character)) {
        return null;
      }
      bytes.writeBytes(character.getBytes(charset));
    }
    return bytes.toByteArray();
  }

  private static boolean isControl(int code) {
    return code >= 0x80 && code <= 0x9F;
  }
}
