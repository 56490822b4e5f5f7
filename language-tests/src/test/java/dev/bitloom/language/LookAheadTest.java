package dev.bitloom.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.If;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.testsupport.Hex;
import org.junit.jupiter.api.Test;

class LookAheadTest {
  @Structure
  interface Probe {
    @Bits(8) int first();
    @If("remaining() > 2") @Bits(8) int second();
  }

  @Test
  void aDetachedViewKeepsABranchThatLaterBytesDecided() {
    var view = new LookAheadTestProbeView().wrap(Bytes.of(Hex.bytes("01 02 FF FF")));

    var copy = view.detach();

    assertThat(copy.second()).isEqualTo(2);
    assertThat(copy.encodedLength()).isEqualTo(2);
    assertThat(copy.toString()).contains("second");
  }
}
