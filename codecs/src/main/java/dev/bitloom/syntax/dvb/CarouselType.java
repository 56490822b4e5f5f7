package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** How many layers of control messages a carousel has: EN 301 192, table 51. */
public enum CarouselType {
  @Code(1) ONE_LAYER,
  @Code(2) TWO_LAYER,
  /** Any other value. */
  RESERVED
}
