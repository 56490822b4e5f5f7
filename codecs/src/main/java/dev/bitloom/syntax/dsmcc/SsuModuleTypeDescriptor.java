package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;

/** What a module of a software update holds: TS 102 006, table 9. */
@Variant(of = CarouselDescriptor.class, tag = 0x0A, length = 1)
public interface SsuModuleTypeDescriptor {
  @Bits(8) @Show(Type.class) int ssuModuleType();

  /** Names the values of {@code ssuModuleType}: TS 102 006, table 10. */
  enum Type {
    @Code(0) EXECUTABLE,
    @Code(1) MEMORY_MAPPED_CODE,
    @Code(2) DATA
  }
}
