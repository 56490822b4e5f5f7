package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.LongLoop;
import dev.bitloom.runtime.notation.Ipv4Address;

/** Targets IPv4 addresses under a mask: EN 301 192, table 26; TS 102 006, table 22. */
@Variant(
    of = {IntDescriptor.class, UntDescriptor.class},
    tag = 0x09)
public interface TargetIpAddressDescriptor {
  @Bits(32) @Show(Ipv4Address.class) long ipv4AddrMask();
  @Bits(32) @Show(Ipv4Address.class) LongLoop ipv4Addrs();
}
