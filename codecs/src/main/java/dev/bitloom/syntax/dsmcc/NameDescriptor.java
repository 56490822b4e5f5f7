package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.text.DvbText;

/** The name of a module or group: EN 301 192, table 41. */
@Variant(of = CarouselDescriptor.class, tag = 0x02)
public interface NameDescriptor {
  @Text(DvbText.class) Bytes text();
}
