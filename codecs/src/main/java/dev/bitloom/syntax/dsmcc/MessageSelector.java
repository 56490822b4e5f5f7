package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/** The selector of a {@link Tap} that points to a control message: TR 101 202, table 4.5. */
@Structure
public interface MessageSelector {
  @Bits(16) @Const(0x0001) int selectorType();
  @Bits(32) @Show(Hex.class) long transactionId();

  /** How long to wait for the message, in microseconds. */
  @Bits(32) long timeout();
}
