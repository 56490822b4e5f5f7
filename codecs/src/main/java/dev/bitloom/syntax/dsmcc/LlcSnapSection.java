package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.syntax.mpeg.Versioned;

/** A DSMCC_section with an LLC/SNAP frame: TR 101 202, table B.1. */
@Section(tableId = 0x3A, checksumIf = "!sectionSyntaxIndicator")
public interface LlcSnapSection extends Versioned {
  @Bits(16) @Default("0xFFFF") @Show(Hex.class) int tableIdExtension();
  @Include(Versioned.class) Bytes llcSnap();
}
