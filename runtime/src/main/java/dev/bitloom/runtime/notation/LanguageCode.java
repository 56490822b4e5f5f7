package dev.bitloom.runtime.notation;

/**
 * An ISO 639-2 language or an ISO 3166 country in 24 bits, such as {@code eng}. A code that is not
 * three printable ASCII characters is written in hexadecimal.
 */
public final class LanguageCode implements NumberNotation {
  /** Makes the notation. */
  public LanguageCode() {}

  @Override
  public String format(long value, int bits) {
    char[] code = new char[3];
    for (int i = 0; i < code.length; i++) {
      code[i] = (char) (value >>> (16 - 8 * i) & 0xFF);
      if (code[i] < ' ' || code[i] > '~') {
        return new Hex().format(value, bits);
      }
    }
    return new String(code);
  }

  @Override
  public long parse(String text, int bits) {
    if (text.length() == 3 && text.chars().allMatch(c -> c <= 0xFF)) {
      return (long) text.charAt(0) << 16 | (long) text.charAt(1) << 8 | text.charAt(2);
    }
    if (text.startsWith("0x")) {
      return new Hex().parse(text, bits);
    }
    throw new IllegalArgumentException("expected three letters, such as eng");
  }
}
