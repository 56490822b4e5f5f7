package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.Ipv6Address;

/** Targets IPv6 prefixes from given sources: EN 301 192, table 31. */
@Variant(of = IntDescriptor.class, tag = 0x12)
public interface TargetIpv6SourceSlashDescriptor {
  Loop<Address> addresses();

  /** A source prefix and a destination prefix. */
  @Structure
  interface Address {
    @Size(16) @Show(Ipv6Address.class) Bytes ipv6SourceAddr();
    @Bits(8) int ipv6SourceSlashMask();
    @Size(16) @Show(Ipv6Address.class) Bytes ipv6DestAddr();
    @Bits(8) int ipv6DestSlashMask();
  }
}
