package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** How an application's files are delivered: TS 102 809. */
@Variant(of = AitDescriptor.class, tag = 0x02)
public interface TransportProtocolDescriptor {
  /** The {@link #protocolId} whose selector is an {@link ObjectCarouselTransport}. */
  int OBJECT_CAROUSEL = 1;

  /** The {@link #protocolId} whose selector is an {@link MpeTransport}. */
  int MPE = 2;

  /** The {@link #protocolId} whose selector is an {@link HttpTransport}. */
  int HTTP = 3;

  @Bits(16) int protocolId();
  @Bits(8) int transportProtocolLabel();

  @As(value = ObjectCarouselTransport.class, when = "protocolId == OBJECT_CAROUSEL")
  @As(value = MpeTransport.class, when = "protocolId == MPE")
  @As(value = HttpTransport.class, when = "protocolId == HTTP")
  @Default Bytes selector();
}
