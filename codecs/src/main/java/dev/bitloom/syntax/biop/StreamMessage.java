package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.dsmcc.Tap;

/** A reference to audio, video or a whole program: TR 101 202, table 4.11. */
@Variant(of = BiopMessage.class, tag = 0x73747200)
public interface StreamMessage {
  @As(StreamInfo.class)
  @Length(16) Bytes objectInfo();
  @Count(8) @Default Loop<ServiceContext> serviceContextList();
  @Bits(32) @LengthOfRest long messageBodyLength();
  @Count(8) Loop<Tap> taps();
}
