package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/** Chains modules that together hold one piece of data: EN 301 192, table 43. */
@Variant(of = CarouselDescriptor.class, tag = 0x04)
public interface ModuleLinkDescriptor {
  @Bits(8) LinkPosition position();

  /** The next module. It means nothing in the last. */
  @Bits(16) @Show(Hex.class) int moduleId();
}
