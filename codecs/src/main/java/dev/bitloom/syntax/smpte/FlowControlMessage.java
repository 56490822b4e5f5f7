package dev.bitloom.syntax.smpte;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.syntax.dsmcc.AdaptationHeader;

/** The header of a flow control message, and what follows: SMPTE 325M, tables 3 and 4. */
@Union
public interface FlowControlMessage {
  @Bits(8) @Const(0x11) @Show(Hex.class) int protocolDiscriminator();
  @Bits(8) @Const(0x80) @Show(Hex.class) int dsmccType();
  @Tag @Bits(16) @Show(Hex.class) int messageId();
  @Bits(32) @Default("0x40000000") @Show(Hex.class) long transactionId();
  @Reserved(8) @Bits(8) @LengthOf("adaptationHeader") int adaptationLength();
  @Bits(16) @LengthOfRest int messageLength();
  @If("adaptationLength > 0") AdaptationHeader adaptationHeader();
  @Body Bytes body();
}
