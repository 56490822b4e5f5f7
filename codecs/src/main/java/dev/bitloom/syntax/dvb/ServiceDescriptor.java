package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.text.DvbText;

/** The type and names of a service: EN 300 468, 6.2.33. */
@Variant(of = SiDescriptor.class, tag = 0x48)
public interface ServiceDescriptor {
  @Bits(8) @Show(ServiceType.class) int serviceType();
  @Length(8) @Default @Text(DvbText.class) Bytes serviceProviderName();
  @Length(8) @Text(DvbText.class) Bytes serviceName();
}
