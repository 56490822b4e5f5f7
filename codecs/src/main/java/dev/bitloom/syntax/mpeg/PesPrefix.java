package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/**
 * The first six bytes of any PES packet, with the length as a plain number: ISO/IEC 13818-1,
 * 2.4.3.6. It serves while a packet is incomplete, and for video packets, whose length may be 0.
 */
@Structure
public interface PesPrefix {
  @Bits(24) @Const(1) int packetStartCodePrefix();
  @Bits(8) @Show(Hex.class) int streamId();
  @Bits(16) int pesPacketLength();
}
