package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;

/** How a receiver should cache a module: MHP, annex B. */
@Variant(of = CarouselDescriptor.class, tag = 0x71)
public interface CachingPriorityDescriptor {
  @Bits(8) int priorityValue();
  @Bits(8) @Show(Transparency.class) int transparencyLevel();

  /** Names the values of {@code transparencyLevel}. */
  enum Transparency {
    @Code(1) TRANSPARENT,
    @Code(2) SEMI_TRANSPARENT,
    @Code(3) STATIC
  }
}
