package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;

/** A part of a profile body: TR 101 202, table 4.5. */
@Union
public interface LiteComponent {
  @Tag @Bits(32) @Show(Hex.class) long componentIdTag();
  @Body @Length(8) Bytes componentData();
}
