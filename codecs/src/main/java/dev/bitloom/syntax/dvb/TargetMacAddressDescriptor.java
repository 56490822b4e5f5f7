package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.LongLoop;
import dev.bitloom.runtime.notation.MacAddress;

/** Targets MAC addresses under a mask: EN 301 192, table 24; TS 102 006, table 21. */
@Variant(
    of = {IntDescriptor.class, UntDescriptor.class},
    tag = 0x07)
public interface TargetMacAddressDescriptor {
  @Bits(48) @Show(MacAddress.class) long macAddrMask();
  @Bits(48) @Show(MacAddress.class) LongLoop macAddrs();
}
