package dev.bitloom.carousel.build;

import dev.bitloom.runtime.WriteException;
import dev.bitloom.syntax.dsmcc.CarouselDescriptorWriter;
import dev.bitloom.syntax.dsmcc.NameDescriptorWriter;
import dev.bitloom.text.DvbText;
import java.util.Arrays;
import java.util.function.Consumer;

/** Collects the descriptors of a module, a group or an object. */
final class DescriptorLoop {
  private static final int MAX_BODY = 255;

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
      text = DvbText.STANDARD.parse(name);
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

  private DescriptorLoop append(byte[] more, int length) {
    bytes = Arrays.copyOf(bytes, bytes.length + length);
    System.arraycopy(more, 0, bytes, bytes.length - length, length);
    return this;
  }
}
