package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.Ipv4Address;

/** Targets IPv4 prefixes: EN 301 192, table 27. */
@Variant(of = IntDescriptor.class, tag = 0x0F)
public interface TargetIpSlashDescriptor {
  Loop<Address> addresses();

  /** One prefix. */
  @Structure
  interface Address {
    @Bits(32) @Show(Ipv4Address.class) long ipv4Addr();
    @Bits(8) int ipv4SlashMask();
  }
}
