package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.syntax.mpeg.Versioned;

/** A DSMCC_section with one download message: TR 101 202, tables B.1 and 4.1a. */
@Section(
    tableId = {0x3B, 0x3C},
    checksumIf = "!sectionSyntaxIndicator")
public interface DownloadSection extends Versioned {
  /** The table id for a DSI, a DII or a DownloadCancel. */
  int CONTROL_TABLE_ID = 0x3B;

  /** The table id for a DDB. */
  int DATA_TABLE_ID = 0x3C;

  /** The module id of a DDB, or else the low 16 bits of the transaction id. */
  @Bits(16) @Show(Hex.class) int tableIdExtension();
  @Include(Versioned.class) DownloadMessage message();
}
