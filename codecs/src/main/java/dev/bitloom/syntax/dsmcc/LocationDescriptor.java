package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;

/** The component tag of the stream that carries a module or group: EN 301 192, table 45. */
@Variant(of = CarouselDescriptor.class, tag = 0x06)
public interface LocationDescriptor {
  @Bits(8) int locationTag();
}
