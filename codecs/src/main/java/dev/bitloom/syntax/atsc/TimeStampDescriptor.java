package dev.bitloom.syntax.atsc;

import dev.bitloom.annotations.*;
import dev.bitloom.syntax.dsmcc.CarouselDescriptor;

/** When an object was last changed: A/95, 3.6.3. The layout of its body is unconfirmed. */
@Variant(of = CarouselDescriptor.class, tag = 0xB9)
public interface TimeStampDescriptor {
  /** The value of {@code timeStamp} when the time is not known. */
  long UNKNOWN = -1;

  /** Milliseconds since 1970-01-01T00:00Z. */
  @Bits(64) long timeStamp();
}
