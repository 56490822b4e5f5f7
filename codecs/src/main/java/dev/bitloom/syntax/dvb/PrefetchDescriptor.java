package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;

/** The modules that are worth loading early: MHP, TS 101 812. */
@Variant(of = AitDescriptor.class, tag = 0x0C)
public interface PrefetchDescriptor {
  @Bits(8) int transportProtocolLabel();
  @Default Loop<Label> labels();

  /** The modules with one label. */
  @Structure
  interface Label {
    @Length(8) @Text Bytes label();
    @Bits(8) int prefetchPriority();
  }
}
