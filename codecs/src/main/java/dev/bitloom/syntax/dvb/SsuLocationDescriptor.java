package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;

/** The carousel that has an update: TS 102 006, table 29. */
@Variant(of = UntDescriptor.class, tag = 0x03)
public interface SsuLocationDescriptor {
  @Bits(16) @Default("0x000A") @Show(DataBroadcastId.class) int dataBroadcastId();
  @If("dataBroadcastId == 0x000A") @Bits(16) @Show(Hex.class) int associationTag();
  @Default Bytes privateData();
}
