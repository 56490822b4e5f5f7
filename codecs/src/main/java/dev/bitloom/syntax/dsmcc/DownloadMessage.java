package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;

/** The dsmccMessageHeader or dsmccDownloadDataHeader, and what follows: TR 101 202, A.1 and A.2. */
@Union
public interface DownloadMessage {
  @Bits(8) @Const(0x11) @Show(Hex.class) int protocolDiscriminator();
  @Bits(8) @Default("0x03") int dsmccType();
  @Tag @Bits(16) @Show(Hex.class) int messageId();
  @If("messageId == 0x1003") @Bits(32) @Show(Hex.class) long downloadId();
  @Else @Bits(32) @Show(Hex.class) long transactionId();
  @Reserved(8) @Bits(8) @LengthOf("adaptationHeader") int adaptationLength();
  @Bits(16) @LengthOfRest int messageLength();
  @If("adaptationLength > 0") AdaptationHeader adaptationHeader();
  @Body Bytes body();
}
