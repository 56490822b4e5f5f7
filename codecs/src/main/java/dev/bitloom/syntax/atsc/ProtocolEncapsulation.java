package dev.bitloom.syntax.atsc;

import dev.bitloom.annotations.*;

/** How the data behind a tap of the DST is carried: A/90, and A/95, 3.6.4. */
public enum ProtocolEncapsulation {
  @Code(0x00) OUTSIDE_TRANSPORT_STREAM,
  @Code(0x01) ASYNCHRONOUS_DOWNLOAD,
  @Code(0x02) SYNCHRONIZED_DOWNLOAD,
  @Code(0x03) ADDRESSABLE_LLC_SNAP,
  @Code(0x04) ADDRESSABLE_IP,
  @Code(0x05) SYNCHRONIZED_DATA,
  @Code(0x06) SYNCHRONOUS_DATA,
  @Code(0x07) SYNCHRONIZED_LLC_SNAP,
  @Code(0x08) SYNCHRONOUS_LLC_SNAP,
  @Code(0x09) SYNCHRONIZED_IP,
  @Code(0x0A) SYNCHRONOUS_IP,
  @Code(0x0B) DATA_PIPING,
  @Code(0x0C) SCTE_ASYNCHRONOUS,
  @Code(0x0D) DATA_CAROUSEL,
  @Code(0x0F) TSFS,
  /** Any other value. */
  OTHER
}
