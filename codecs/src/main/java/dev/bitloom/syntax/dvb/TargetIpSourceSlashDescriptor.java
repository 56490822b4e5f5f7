package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.Ipv4Address;

/** Targets IPv4 prefixes from given sources: EN 301 192, table 28. */
@Variant(of = IntDescriptor.class, tag = 0x10)
public interface TargetIpSourceSlashDescriptor {
  Loop<Address> addresses();

  /** A source prefix and a destination prefix. */
  @Structure
  interface Address {
    @Bits(32) @Show(Ipv4Address.class) long ipv4SourceAddr();
    @Bits(8) int ipv4SourceSlashMask();
    @Bits(32) @Show(Ipv4Address.class) long ipv4DestAddr();
    @Bits(8) int ipv4DestSlashMask();
  }
}
