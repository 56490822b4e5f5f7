package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/** Gives a stream the tag by which a {@link Tap} finds it: TR 101 202, table 4.18. */
@Variant(of = SiDescriptor.class, tag = 0x14)
public interface AssociationTagDescriptor {
  @Bits(16) @Show(Hex.class) int associationTag();

  /** 0 if the stream carries the DSI, and 0x0100 if it may. */
  @Bits(16) @Default("0x0100") @Show(Hex.class) int use();
  @Bits(8) @LengthOf(value = "transactionId", through = "selector") int selectorLength();
  @If("use == 0 && selectorLength >= 8") @Bits(32) @Show(Hex.class) long transactionId();

  /** How long to wait for the DSI, in microseconds. */
  @If("use == 0 && selectorLength >= 8") @Bits(32) long timeout();
  @Default Bytes selector();
  @Default Bytes privateData();
}
