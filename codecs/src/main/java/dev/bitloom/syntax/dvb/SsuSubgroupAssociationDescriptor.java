package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/** The group in the carousel that has an update: TS 102 006, table 30. */
@Variant(of = UntDescriptor.class, tag = 0x0B)
public interface SsuSubgroupAssociationDescriptor {
  /** An OUI, then 16 bits that its holder assigns. */
  @Bits(40) @Show(Hex.class) long subgroupTag();
}
