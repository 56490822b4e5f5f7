package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/** The services of a transport stream: EN 300 468, 6.2.35. */
@Variant(of = SiDescriptor.class, tag = 0x41)
public interface ServiceListDescriptor {
  Loop<Service> services();

  /** One service. */
  @Structure
  interface Service {
    @Bits(16) int serviceId();
    @Bits(8) @Show(ServiceType.class) int serviceType();
  }
}
