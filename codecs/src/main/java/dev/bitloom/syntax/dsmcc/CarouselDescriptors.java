package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;

/** Descriptors that fill a field, such as the moduleInfo of a data carousel: EN 301 192, 8.1.3. */
@Structure
public interface CarouselDescriptors {
  Loop<CarouselDescriptor> descriptors();
}
