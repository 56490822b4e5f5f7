package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;

/** How many seconds a module or group should take to arrive: EN 301 192, table 46. */
@Variant(of = CarouselDescriptor.class, tag = 0x07)
public interface EstDownloadTimeDescriptor {
  @Bits(32) long estDownloadTime();
}
