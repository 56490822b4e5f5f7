package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.annotations.Name;
import dev.bitloom.runtime.notation.Hex;

/** The CRC of a whole module: EN 301 192, table 44. */
@Variant(of = CarouselDescriptor.class, tag = 0x05)
@Name("crc32_descriptor")
public interface Crc32Descriptor {
  @Bits(32) @Show(Hex.class) long crc32();
}
