package dev.bitloom.syntax.atsc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/** The address of a file system in ATSC: A/95, table 5.1. */
@Structure
public interface AtscCarouselNsapAddress {
  @Bits(8) @Const(0) int afi();
  @Bits(8) @Const(0) int type();
  @Bits(32) long carouselId();
  @Bits(8) @Const(0x01) int specifierType();
  @Bits(24) @Const(0x000979) @Show(Hex.class) int specifierData();
  @Bits(16) int transportStreamId();
  @Bits(16) int originalTsid();
  @Bits(16) int programNumber();
  @Bits(16) int sourceId();
  @Bits(16) int originalSourceId();
}
