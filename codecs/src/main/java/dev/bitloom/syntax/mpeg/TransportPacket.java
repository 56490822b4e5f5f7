package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** A whole transport packet, in a range of 188 bytes: ISO/IEC 13818-1, table 2-2. */
@Structure
public interface TransportPacket extends PacketStart {
  /** The PID of null packets, which is also the highest. */
  int NULL_PID = 0x1FFF;

  @If("(adaptationFieldControl & 2) != 0") AdaptationField adaptationField();
  @If("(adaptationFieldControl & 1) != 0") Bytes payload();
}
