package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;

/** Targets a smart card: EN 301 192, table 23; TS 102 006, table 20. */
@Variant(
    of = {IntDescriptor.class, UntDescriptor.class},
    tag = 0x06)
public interface TargetSmartcardDescriptor {
  @Bits(32) @Show(Hex.class) long superCaSystemId();

  /** The card's number. */
  @Default Bytes privateData();
}
