package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;

/** Points to the messages of a conditional access system: ISO/IEC 13818-1, 2.6.16. */
@Variant(of = SiDescriptor.class, tag = 0x09)
public interface CaDescriptor {
  @Bits(16) @Show(Hex.class) int caSystemId();
  @Reserved(3) @Bits(13) @Show(Hex.class) int caPid();
  @Default Bytes privateData();
}
