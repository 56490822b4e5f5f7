package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/** The component that carries an IP/MAC stream: EN 301 192, table 32. */
@Variant(of = IntDescriptor.class, tag = 0x13)
public interface IpMacStreamLocationDescriptor {
  @Bits(16) @Show(Hex.class) int networkId();
  @Bits(16) @Show(Hex.class) int originalNetworkId();
  @Bits(16) @Show(Hex.class) int transportStreamId();
  @Bits(16) int serviceId();
  @Bits(8) int componentTag();
}
