package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/**
 * Says whose private descriptors follow in its loop: EN 301 192, table 36; TS 102 006, table 36.
 */
@Variant(
    of = {SiDescriptor.class, IntDescriptor.class, UntDescriptor.class, AitDescriptor.class},
    tag = 0x5F)
public interface PrivateDataSpecifierDescriptor {
  @Bits(32) @Show(Hex.class) long privateDataSpecifier();
}
