package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** What an application is for: TS 102 809. */
@Variant(of = AitDescriptor.class, tag = 0x16)
public interface ApplicationUsageDescriptor {
  /** 1 for digital text. */
  @Bits(8) int usageType();
}
