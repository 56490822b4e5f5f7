package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.dsmcc.CarouselDescriptors;

/** A directory, or under the kind "srg" a service gateway: TR 101 202, table 4.9 and 4.7.4.4. */
@Variant(of = BiopMessage.class, tag = DirectoryMessage.DIRECTORY)
@Variant(of = BiopMessage.class, tag = DirectoryMessage.SERVICE_GATEWAY)
public interface DirectoryMessage {
  /** The {@code objectKind} "dir". */
  long DIRECTORY = 0x64697200;

  /** The {@code objectKind} "srg". */
  long SERVICE_GATEWAY = 0x73726700;

  @As(CarouselDescriptors.class)
  @Length(16) @Default Bytes objectInfo();
  @Count(8) @Default Loop<ServiceContext> serviceContextList();
  @Bits(32) @LengthOfRest long messageBodyLength();
  @Count(16) Loop<Binding> bindings();
}
