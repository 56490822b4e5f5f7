package dev.bitloom.carousel.build;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bitloom.runtime.WriteException;
import dev.bitloom.syntax.dsmcc.CarouselDescriptorWriter;
import dev.bitloom.syntax.dsmcc.NameDescriptorWriter;
import dev.bitloom.text.DvbText;
import java.util.Arrays;
import java.util.function.Consumer;

/** Collects the descriptors of a module, a group or an object. */
final class DescriptorLoop {
  private static final int MAX_BODY = 255;
  private static final char UTF_8_SELECTOR = 0x15;

  private final String owner;
  private byte[] bytes = {};

  DescriptorLoop(String owner) {
    this.owner = owner;
  }

  DescriptorLoop add(Consumer<CarouselDescriptorWriter> fields) {
    byte[] buffer = new byte[2 + MAX_BODY];
    var writer = new CarouselDescriptorWriter().wrap(buffer, 0);
    try {
      fields.accept(writer);
      return append(buffer, writer.finish());
    } catch (WriteException e) {
      throw new IllegalArgumentException(owner + ": " + e.getMessage(), e);
    }
  }

  DescriptorLoop addName(String name) {
    byte[] text;
    try {
      text = encode(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(owner + ": " + e.getMessage(), e);
    }
    Limits.atMost(owner, text.length, "bytes in its name", MAX_BODY);
    return add(out -> out.body(new NameDescriptorWriter()).text(text));
  }

  DescriptorLoop addAll(DescriptorLoop other) {
    return append(other.bytes, other.bytes.length);
  }

  byte[] bytes() {
    return bytes;
  }

  /** Beyond ASCII, only UTF-8 keeps a name exact: other tables join accents to their letters. */
  private static byte[] encode(String name) {
    byte[] usual = DvbText.STANDARD.parse(name); // Refuses what DVB text cannot hold.
    return US_ASCII.newEncoder().canEncode(name) ? usual : (UTF_8_SELECTOR + name).getBytes(UTF_8);
  }

  private DescriptorLoop append(byte[] more, int length) {
    bytes = Arrays.copyOf(bytes, bytes.length + length);
    System.arraycopy(more, 0, bytes, bytes.length - length, length);
    return this;
  }
}
