package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;

/** The place of a module or group in a chain: EN 301 192, 8.2.5 and 8.2.9. */
public enum LinkPosition {
  @Code(0) FIRST,
  @Code(1) INTERMEDIATE,
  @Code(2) LAST,
  /** Any other value. */
  RESERVED
}
