package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;

/** A whole PES packet that states its length: ISO/IEC 13818-1, 2.4.3.6. */
@Structure
public interface PesPacket {
  /** The stream id of synchronous and synchronized data. */
  int PRIVATE_STREAM_1 = 0xBD;

  /** The stream id of padding. */
  int PADDING_STREAM = 0xBE;

  /** The stream id of asynchronous data. Its packets have no {@link #header}. */
  int PRIVATE_STREAM_2 = 0xBF;

  @Bits(24) @Const(1) int packetStartCodePrefix();
  @Bits(8) @Show(Hex.class) int streamId();
  @Bits(16) @LengthOfRest int pesPacketLength();

  @If(
      "streamId != 0xBC && streamId != 0xBE && streamId != 0xBF && streamId != 0xF0"
          + " && streamId != 0xF1 && streamId != 0xF2 && streamId != 0xF8 && streamId != 0xFF")
  PesHeader header();
  Bytes data();
}
