package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.Hex;

/** The DIIs that list the modules to prefetch: MHP, TS 101 812. */
@Variant(of = AitDescriptor.class, tag = 0x0D)
public interface DiiLocationDescriptor {
  @Bits(8) int transportProtocolLabel();
  @Default Loop<Location> locations();

  /** One DII. */
  @Structure
  interface Location {
    @Reserved(1) @Bits(15) int diiIdentification();
    @Bits(16) @Show(Hex.class) int associationTag();
  }
}
