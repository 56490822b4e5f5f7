package dev.bitloom.syntax.smpte;

import dev.bitloom.annotations.*;

/** FCPacketRequest, by which the multiplexer asks for packets: SMPTE 325M, table 7. */
@Variant(of = FlowControlMessage.class, tag = 0x0001)
public interface PacketRequest {
  @Bits(32) long numberOfPackets();
}
