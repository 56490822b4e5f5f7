package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/** The range of normal play time in a stream: ISO/IEC 13818-6, 8.1. */
@Variant(of = SiDescriptor.class, tag = 0x18)
public interface NptEndpointDescriptor {
  @Reserved(15) @Bits(33) long startNpt();
  @Reserved(31) @Bits(33) long stopNpt();
}
