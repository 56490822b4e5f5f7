package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;

/** A run of PSI or SI descriptors on its own, outside any table. */
@Structure
public interface DescriptorRun {
  @Default Loop<SiDescriptor> descriptors();
}
