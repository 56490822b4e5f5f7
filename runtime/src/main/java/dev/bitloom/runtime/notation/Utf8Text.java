package dev.bitloom.runtime.notation;

import dev.bitloom.runtime.Bytes;
import java.nio.charset.StandardCharsets;

/** Text in UTF-8, and so in ASCII too. */
public final class Utf8Text implements BytesNotation {
  /** Makes the notation. */
  public Utf8Text() {}

  @Override
  public String format(Bytes bytes) {
    return bytes.toUtf8();
  }

  @Override
  public byte[] parse(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
