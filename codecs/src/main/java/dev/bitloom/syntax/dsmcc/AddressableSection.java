package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.MacAddress;

/**
 * A datagram for one device: the DSMCC_addressable_section of ATSC A/90. The second flag of the
 * section is its error_detection_type, and a 1 there selects the checksum.
 */
@Section(
    tableId = 0x3F,
    syntaxIndicator = false,
    privateIndicator = false,
    checksumIf = "privateIndicator")
public interface AddressableSection {
  @Bits(8) @Name("device_id_7_0") int deviceId7To0();
  @Bits(8) @Name("device_id_15_8") int deviceId15To8();
  @Reserved(2) @Bits(2) @Default int payloadScramblingControl();
  @Bits(2) @Default int addressScramblingControl();
  @Flag @Default("false") boolean llcSnapFlag();
  @Flag @Default("true") boolean currentNextIndicator();
  @Bits(8) @Default int sectionNumber();
  @Bits(8) @Default int lastSectionNumber();
  @Bits(8) @Name("device_id_23_16") int deviceId23To16();
  @Bits(8) @Name("device_id_31_24") int deviceId31To24();
  @Bits(8) @Name("device_id_39_32") int deviceId39To32();
  @Bits(8) @Name("device_id_47_40") int deviceId47To40();

  @Joined({
    "deviceId47To40",
    "deviceId39To32",
    "deviceId31To24",
    "deviceId23To16",
    "deviceId15To8",
    "deviceId7To0"
  })
  @Show(MacAddress.class) long deviceId();
  Bytes datagramData();
}
