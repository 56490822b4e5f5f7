package dev.bitloom.transport;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.testsupport.Hex;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which check each table gets, in packets and bare alike. */
class DemuxIntegrityTest {
  private static void expect(byte[] section, DemuxDiscard fault) {
    var demux = new SectionDemux();
    var got = new Wire.Collector();
    demux.subscribe(Wire.PID, got);
    demux.feed(Wire.stream(Wire.PID, 0, section));
    demux.feedSection(section, 0, section.length);

    assertThat(demux.discards().toMap()).isEqualTo(fault == null ? Map.of() : Map.of(fault, 2L));
    assertThat(got.sections)
        .hasSize(fault == null ? 2 : 0)
        .allMatch(s -> s.length == section.length);
  }

  private static void expect(String section, DemuxDiscard fault) {
    expect(Hex.bytes(section), fault);
  }

  @Test
  void aLongSectionNeedsItsCrc() {
    expect("00 b00d 0001 c1 00 00 0001 f000 2ab104b2", null);
    expect("00 b00d 0001 c1 00 00 0001 f001 2ab104b2", DemuxDiscard.BAD_CRC);
    expect("3c b009 0001 c1 00 00 00000000", DemuxDiscard.BAD_CRC);
    expect(Wire.sealed(Hex.bytes("00 b004 00000000")), DemuxDiscard.BAD_LENGTH);
  }

  @Test
  void dsmccMayHaveAChecksum() {
    // The words are 3c700d00 01c10000 f0000001; the sum with its carry is 2e310d02.
    expect("3c 700d 0001 c1 00 00 f0000001 d1cef2fd", null);
    expect("3c 700d 0001 c1 00 00 f0000001 324ef2fe", null); // By exclusive-or.
    expect("3c 700d 0001 c1 00 00 f0000001 d1cef2fc", DemuxDiscard.BAD_CHECKSUM);
    for (String tableId : new String[] {"3a", "3b", "3c", "3d", "3e", "3f", "d7"}) {
      expect(tableId + "7009 0001 c1 00 00 00000000", null); // Not calculated.
      expect(tableId + "7009 0001 c1 00 00 00000001", DemuxDiscard.BAD_CHECKSUM);
    }
  }

  @Test
  void anAddressableSectionChoosesByItsSecondFlag() {
    expect(Wire.sealed(Hex.bytes("3f 3009 0001 c1 00 00 00000000")), null);
    expect("3f 3009 0001 c1 00 00 00000000", DemuxDiscard.BAD_CRC);
  }

  @Test
  void aDamagedFlagLetsNothingThrough() {
    for (int tableId : new int[] {0x00, 0x02, 0x40, 0x42, 0x4B, 0x4C, 0x4E, 0x74, 0xCF, 0x3B}) {
      byte[] section = Wire.section(tableId, 40);
      section[1] &= 0x7F;
      expect(section, tableId == 0x3B ? DemuxDiscard.BAD_CHECKSUM : DemuxDiscard.BAD_SYNTAX_FLAG);
    }
    expect("02 3009 0001 c1 00 00 00000000", DemuxDiscard.BAD_SYNTAX_FLAG);
  }

  @Test
  void someTablesHaveNoCheck() {
    expect("70 7005 c079124500", null);
    expect("72 7002 0102", null);
    expect("72 f002 0102", null);
    expect("80 7003 010203", null);
  }

  @Test
  void theTotHasACrcThoughItsFlagIsZero() {
    expect(Wire.sealed(Hex.bytes("73 700b c079124500 f000 00000000")), null);
    expect("73 700b c079124500 f000 00000000", DemuxDiscard.BAD_CRC);
  }

  @Test
  void aBareSectionMustHaveItsStatedLength() {
    var demux = new SectionDemux();
    demux.feedSection(Hex.bytes("70 7005 c0791245"), 0, 7);
    demux.feedSection(new byte[0], 0, 0);

    assertThat(demux.discards(SectionListener.NO_PID).toMap())
        .isEqualTo(Map.of(DemuxDiscard.BAD_LENGTH, 2L));
  }
}
