package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.syntax.atsc.TsfsSelector;

/** A pointer to an elementary stream or a program, by its association tag: TR 101 202, 4.7.2.5. */
@Structure
public interface Tap {
  /** The {@code use} for a stream with NPT descriptors. */
  int STR_NPT_USE = 0x000B;

  /** The {@code use} for a stream with both stream mode and stream event descriptors. */
  int STR_STATUS_AND_EVENT_USE = 0x000C;

  /** The {@code use} for a stream with stream event descriptors. */
  int STR_EVENT_USE = 0x000D;

  /** The {@code use} for the stream with the DII. */
  int BIOP_DELIVERY_PARA_USE = 0x0016;

  /** The {@code use} for the stream with the blocks of a module. */
  int BIOP_OBJECT_USE = 0x0017;

  @Bits(16) @Default int id();
  @Bits(16) @Show(Use.class) int use();
  @Bits(16) @Show(Hex.class) int associationTag();

  @As(MessageSelector.class)
  @As(TsfsSelector.class)
  @Length(8) @Default Bytes selector();

  /** Names the values of {@code use}: TR 101 202, tables 4.6 and 4.12. */
  enum Use {
    @Code(0x0B) STR_NPT_USE,
    @Code(0x0C) STR_STATUS_AND_EVENT_USE,
    @Code(0x0D) STR_EVENT_USE,
    @Code(0x0E) STR_STATUS_USE,
    @Code(0x16) BIOP_DELIVERY_PARA_USE,
    @Code(0x17) BIOP_OBJECT_USE,
    @Code(0x18) BIOP_ES_USE,
    @Code(0x19) BIOP_PROGRAM_USE
  }
}
