package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/** The first four bytes of a transport packet: ISO/IEC 13818-1, table 2-2. */
@Fragment
public interface PacketStart {
  @Bits(8) @Const(0x47) @Show(Hex.class) int syncByte();
  @Flag @Default boolean transportErrorIndicator();
  @Flag @Default boolean payloadUnitStartIndicator();
  @Flag @Default boolean transportPriority();
  @Bits(13) @Show(Hex.class) int pid();
  @Bits(2) @Default int transportScramblingControl();

  /** 1 for a payload, 2 for an adaptation field, 3 for both. */
  @Bits(2) @Default("1") int adaptationFieldControl();
  @Bits(4) int continuityCounter();
}
