package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;

/** A file: TR 101 202, table 4.10. */
@Variant(of = BiopMessage.class, tag = 0x66696C00)
public interface FileMessage {
  @As(FileInfo.class)
  @Length(16) Bytes objectInfo();
  @Count(8) @Default Loop<ServiceContext> serviceContextList();
  @Bits(32) @LengthOfRest long messageBodyLength();
  @Length(32) Bytes content();
}
