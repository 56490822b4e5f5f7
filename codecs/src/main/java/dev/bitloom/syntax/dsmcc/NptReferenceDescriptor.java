package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/** Ties normal play time to the system clock, both at 90 kHz: ISO/IEC 13818-6, 8.1. */
@Variant(of = SiDescriptor.class, tag = 0x17)
public interface NptReferenceDescriptor {
  @Flag @Default("false") boolean postDiscontinuityIndicator();
  @Bits(7) @Default int contentId();
  @Reserved(7) @Bits(33) long stcReference();
  @Reserved(31) @Bits(33) long nptReference();
  @Bits(value = 16, signed = true) @Default("1") int scaleNumerator();
  @Bits(16) @Default("1") int scaleDenominator();
}
