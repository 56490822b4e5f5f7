package com.example.scte35;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.testkit.TableContract;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class SpliceInfoTest {
  /** The first two sample messages of SCTE 35, clause 14. */
  private static final byte[] TIME_SIGNAL =
      HexFormat.of()
          .parseHex(
              "fc3034000000000000fffff00506fe72bd0050001e021c435545494800008e7fcf0001a599b0"
                  + "0808000000002ca0a18a3402009ac9d17e");

  private static final byte[] SPLICE_INSERT =
      HexFormat.of()
          .parseHex(
              "fc302f000000000000fffff014054800008f7feffe7369c02efe0052ccf500000000000a0008"
                  + "435545490000013562dba30a");

  @Test
  void keepsItsContract() {
    TableContract.of(SpliceInfoLayout.INSTANCE)
        .withExample(TIME_SIGNAL)
        .withExample(SPLICE_INSERT)
        .pinnedIn(Path.of("src/test/resources/splice-info.layout"))
        .verify();
  }

  @Test
  void readsTheSampleTimeSignal() {
    var cue = new SpliceInfoView().wrap(Bytes.of(TIME_SIGNAL));
    assertTrue(cue.isIntact());
    assertEquals(0x72BD0050L, cue.timeSignal().ptsTime());
  }

  @Test
  void readsTheSampleSpliceInsert() {
    var cue = new SpliceInfoView().wrap(Bytes.of(SPLICE_INSERT));
    assertTrue(cue.isIntact());
    assertEquals(0x4800008FL, cue.spliceInsert().spliceEventId());
    assertEquals(0x7369C02EL, cue.spliceInsert().event().spliceTime().ptsTime());
    assertEquals(0x52CCF5, cue.spliceInsert().event().duration());
    SpliceDescriptor first = cue.descriptors().iterator().next();
    assertEquals(0x135, new AvailDescriptorView().wrap(first).providerAvailId());
  }
}
