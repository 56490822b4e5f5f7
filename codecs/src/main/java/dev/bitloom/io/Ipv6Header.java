package dev.bitloom.io;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Const;
import dev.bitloom.annotations.Size;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;

/** RFC 8200, 3. */
@Structure
interface Ipv6Header {
  @Bits(4) @Const(6) int version();
  @Bits(8) int trafficClass();
  @Bits(20) int flowLabel();
  @Bits(16) int payloadLength();
  @Bits(8) int nextHeader();
  @Bits(8) int hopLimit();
  @Size(16) Bytes source();
  @Size(16) Bytes destination();
}
