package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** Targets a serial number: EN 301 192, table 22; TS 102 006, table 24. */
@Variant(
    of = {IntDescriptor.class, UntDescriptor.class},
    tag = 0x08)
public interface TargetSerialNumberDescriptor {
  Bytes serialData();
}
