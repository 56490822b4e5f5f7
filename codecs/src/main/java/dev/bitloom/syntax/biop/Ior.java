package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;

/** An interoperable object reference, which says where an object is: TR 101 202, table 4.3. */
@Structure
public interface Ior {
  @Length(32) @Text(terminated = true) @PadTo(4) Bytes typeId();
  @Count(32) Loop<TaggedProfile> taggedProfiles();
}
