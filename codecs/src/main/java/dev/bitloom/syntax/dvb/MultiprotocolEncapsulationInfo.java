package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** The selector of multiprotocol encapsulation: EN 301 192, table 6. */
@Structure
public interface MultiprotocolEncapsulationInfo {
  /** How many bytes of the MAC address, from the least significant, tell receivers apart. */
  @Bits(3) @Default("6") int macAddressRange();
  @Flag @Default("true") boolean macIpMappingFlag();

  /** True for alignment to 32 bits. */
  @Flag @Default boolean alignmentIndicator();
  @Reserved(3) @Bits(8) @Default("1") int maxSectionsPerDatagram();
}
