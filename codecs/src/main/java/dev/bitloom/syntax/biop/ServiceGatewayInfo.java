package dev.bitloom.syntax.biop;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.dsmcc.CarouselDescriptors;
import dev.bitloom.syntax.dsmcc.Tap;

/** The private data in the DSI of an object carousel: TR 101 202, table 4.15. */
@Structure
public interface ServiceGatewayInfo {
  Ior objectRef();
  @Count(8) @Default Loop<Tap> downloadTaps();
  @Count(8) @Default Loop<ServiceContext> serviceContextList();

  @As(CarouselDescriptors.class)
  @Length(16) @Default Bytes userInfo();
}
