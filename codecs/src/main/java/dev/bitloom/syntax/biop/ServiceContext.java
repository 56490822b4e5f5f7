package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;

/** Private data that goes with an object: TR 101 202, table 4.9. */
@Structure
public interface ServiceContext {
  @Bits(32) @Show(Hex.class) long contextId();
  @Length(16) Bytes contextData();
}
