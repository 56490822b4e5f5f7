package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/** Marks a module as a zlib stream: EN 301 192, table 49. */
@Variant(of = CarouselDescriptor.class, tag = 0x09)
public interface CompressedModuleDescriptor {
  /** The first byte of the zlib stream. Some encoders send only its low four bits. */
  @Bits(8) @Default("0x78") @Show(Hex.class) int compressionMethod();
  @Bits(32) long originalSize();
}
