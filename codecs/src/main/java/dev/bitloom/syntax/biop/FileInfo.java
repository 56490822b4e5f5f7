package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.dsmcc.CarouselDescriptor;

/** The objectInfo of a file: TR 101 202, table 4.10, with the descriptors of MHP and ATSC A/95. */
@Structure
public interface FileInfo {
  @Bits(64) long contentSize();
  @Default Loop<CarouselDescriptor> descriptors();
}
