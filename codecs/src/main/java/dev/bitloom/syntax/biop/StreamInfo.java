package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/**
 * DSM::Stream::Info_T, which starts the objectInfo of a stream: TR 101 202, table 4.11. That table
 * gives the microseconds 16 bits, which cannot hold them; encoders and receivers use 32.
 */
@Structure
public interface StreamInfo {
  @Length(8) @Text @Default Bytes description();
  @Bits(value = 32, signed = true) @Default int durationSeconds();
  @Bits(32) @Default long durationMicroSeconds();
  @Bits(8) @Default int audio();
  @Bits(8) @Default int video();
  @Bits(8) @Default int data();
}
