package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;

/** The URL prefixes that count as part of an application: TS 102 809. */
@Variant(of = AitDescriptor.class, tag = 0x17)
public interface SimpleApplicationBoundaryDescriptor {
  @Count(8) Loop<TextEntry> boundaryExtensions();
}
