package dev.bitloom.syntax.ip;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Const;
import dev.bitloom.annotations.Size;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;

/** The IPv6 header: RFC 8200, 3. */
@Structure
public interface Ipv6Header {
  @Bits(4) @Const(6) int version();
  @Bits(8) int trafficClass();
  @Bits(20) int flowLabel();
  @Bits(16) int payloadLength();
  @Bits(8) int nextHeader();
  @Bits(8) int hopLimit();
  @Size(16) Bytes source();
  @Size(16) Bytes destination();
}
