package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** The media type of a module or group: EN 301 192, table 40. */
@Variant(of = CarouselDescriptor.class, tag = 0x01)
public interface TypeDescriptor {
  @Text Bytes text();
}
