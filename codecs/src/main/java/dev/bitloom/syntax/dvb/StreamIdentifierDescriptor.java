package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/** Gives a stream the tag by which other tables name it: EN 300 468, 6.2.39. */
@Variant(of = SiDescriptor.class, tag = 0x52)
public interface StreamIdentifierDescriptor {
  @Bits(8) int componentTag();
}
