package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.Ipv6Address;

/** Targets IPv6 addresses under a mask: EN 301 192, table 29; TS 102 006, table 23. */
@Variant(
    of = {IntDescriptor.class, UntDescriptor.class},
    tag = 0x0A)
public interface TargetIpv6AddressDescriptor {
  @Size(16) @Show(Ipv6Address.class) Bytes ipv6AddrMask();
  Loop<Address> addresses();

  /** One address. */
  @Structure
  interface Address {
    @Size(16) @Show(Ipv6Address.class) Bytes ipv6Addr();
  }
}
