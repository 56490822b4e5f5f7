package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/** An event for an application, now or at a normal play time: ISO/IEC 13818-6, 8.3. */
@Variant(of = SiDescriptor.class, tag = 0x1A)
public interface StreamEventDescriptor {
  @Bits(16) int eventId();
  @Reserved(31) @Bits(33) @Default long eventNpt();
  @Default Bytes privateData();
}
