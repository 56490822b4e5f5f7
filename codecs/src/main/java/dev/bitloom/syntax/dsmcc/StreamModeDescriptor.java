package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/** The state of a stream's transport controls: ISO/IEC 13818-6, 8.2. */
@Variant(of = SiDescriptor.class, tag = 0x19)
public interface StreamModeDescriptor {
  @Bits(8) @ReservedAfter(8) @Show(Mode.class) int streamMode();

  /** Names the values of {@code streamMode}. */
  enum Mode {
    @Code(0) OPEN,
    @Code(1) PAUSE,
    @Code(2) TRANSPORT,
    @Code(3) TRANSPORT_PAUSE,
    @Code(4) SEARCH_TRANSPORT,
    @Code(5) SEARCH_TRANSPORT_PAUSE,
    @Code(6) PAUSE_SEARCH_TRANSPORT,
    @Code(7) END_OF_STREAM,
    @Code(8) PRE_SEARCH_TRANSPORT,
    @Code(9) PRE_SEARCH_TRANSPORT_PAUSE
  }
}
