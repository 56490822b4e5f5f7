package dev.bitloom.syntax.smpte;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Crc32;
import dev.bitloom.testsupport.Corpus;
import dev.bitloom.testsupport.Hex;
import org.junit.jupiter.api.Test;

class FlowControlSectionTest {
  @Test
  void writesARequest() {
    byte[] buffer = new byte[28];
    var out = new FlowControlSectionWriter().wrap(buffer, 0).versionNumber(1);
    out.message().body(new PacketRequestWriter()).numberOfPackets(300);

    assertThat(out.finish()).isEqualTo(28);
    assertThat(buffer)
        .startsWith(Hex.bytes("D7 B019 FFFF C3 00 00  11 80 0001 40000000 FF 00 0004  0000012C"));
    assertThat(new Crc32().compute(buffer, 0, 28)).isZero();
  }

  @Test
  void anAettDoesNotFit() {
    var view = new FlowControlSectionView();

    assertThat(Corpus.sections("sections/atsc-data-tables.sec"))
        .filteredOn(section -> section[0] == (byte) 0xD7)
        .hasSize(4)
        .noneMatch(section -> view.tryWrap(Bytes.of(section)));
  }
}
