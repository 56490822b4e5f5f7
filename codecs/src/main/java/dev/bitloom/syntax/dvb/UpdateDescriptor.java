package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** Advice on how to apply an update: TS 102 006, table 25. */
@Variant(of = UntDescriptor.class, tag = 0x02)
public interface UpdateDescriptor {
  @Bits(2) UpdateFlag updateFlag();
  @Bits(4) UpdateMethod updateMethod();

  /** From 0, the highest, to 3. */
  @Bits(2) @Default("3") int updatePriority();
  @Default Bytes privateData();
}
