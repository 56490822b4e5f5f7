package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/** The address of a carousel in DVB: TR 101 202, table 4.8, and EN 301 192, table 52. */
@Structure
public interface DvbCarouselNsapAddress {
  @Bits(8) @Const(0) int afi();
  @Bits(8) @Const(0) int type();
  @Bits(32) long carouselId();
  @Bits(8) @Default("0x01") int specifierType();
  @Bits(24) @Default("0x00015A") @Show(Hex.class) int specifierData();
  @Bits(16) int transportStreamId();
  @Bits(16) int originalNetworkId();
  @Bits(16) @ReservedAfter(32) int serviceId();
}
