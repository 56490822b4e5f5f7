package com.example.scte35;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.text.DvbText;

/** A made-up private descriptor for the loops of the PMT, SDT and the other PSI and SI tables. */
@Variant(of = SiDescriptor.class, tag = 0xE0, specifier = 0xFFFF0001L)
public interface AdZoneDescriptor {
  @Bits(16) int zoneId();
  @Text(DvbText.class) Bytes zoneName();
}
