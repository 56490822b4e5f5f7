package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.Ipv6Address;

/** Targets IPv6 prefixes: EN 301 192, table 30. */
@Variant(of = IntDescriptor.class, tag = 0x11)
public interface TargetIpv6SlashDescriptor {
  Loop<Address> addresses();

  /** One prefix. */
  @Structure
  interface Address {
    @Size(16) @Show(Ipv6Address.class) Bytes ipv6Addr();
    @Bits(8) int ipv6SlashMask();
  }
}
