package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.dsmcc.Tap;

/** The taps that lead to the DII of an object's module: TR 101 202, table 4.5. */
@Variant(of = LiteComponent.class, tag = 0x49534F40)
public interface ConnBinder {
  @Count(8) Loop<Tap> taps();
}
