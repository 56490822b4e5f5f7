package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.text.BcdTimeOffset;
import dev.bitloom.text.UtcTime;

/** Local time and its next change: EN 300 468, 6.2.20. */
@Variant(of = SiDescriptor.class, tag = 0x58)
public interface LocalTimeOffsetDescriptor {
  Loop<Region> regions();

  /** A country, or one of its time zones. */
  @Structure
  interface Region {
    @Bits(24) @Show(LanguageCode.class) int countryCode();
    @Bits(6) @Default int countryRegionId();

    /** True where local time is behind UTC. */
    @Reserved(1) @Flag @Default boolean localTimeOffsetPolarity();

    /** In seconds. */
    @Bits(16) @Via(BcdTimeOffset.class) int localTimeOffset();

    /** In seconds since 1970. */
    @Bits(40) @Via(UtcTime.class) long timeOfChange();

    /** In seconds. */
    @Bits(16) @Via(BcdTimeOffset.class) int nextTimeOffset();
  }
}
