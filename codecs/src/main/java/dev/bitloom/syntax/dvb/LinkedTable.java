package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** The table that a scan linkage points to: TS 102 006, table 3; EN 301 192, table 11. */
public enum LinkedTable {
  @Code(0) UNDEFINED,
  @Code(1) NIT,
  @Code(2) BAT,
  /** Any other value. */
  RESERVED
}
