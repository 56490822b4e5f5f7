package dev.bitloom.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.If;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.WriteException;
import dev.bitloom.testsupport.Hex;
import org.junit.jupiter.api.Test;

class LookAheadTest {
  @Structure
  interface Probe {
    @Bits(8) int first();
    @If("remaining() > 2") @Bits(8) int second();
  }

  @Structure
  interface Both {
    @Bits(8) int kind();
    @If("kind == 1 && remaining() > 1") @Bits(8) int extra();
    @Bits(8) int last();
  }

  @Structure
  interface Either {
    @Bits(8) int kind();
    @If("!(kind != 1 && remaining() < 2)") @Bits(8) int extra();
    @Bits(8) int last();
  }

  @Test
  void aWriterRefusesABranchThatTheKnownPartOfItsConditionRulesOut() {
    var out = new LookAheadTestBothWriter();
    byte[] buffer = new byte[3];

    assertThatThrownBy(() -> out.wrap(buffer, 0).kind(0).extra(7))
        .isInstanceOf(WriteException.class);
    assertThat(out.wrap(buffer, 0).kind(1).last(9).finish()).isEqualTo(2);
    out.wrap(buffer, 0).kind(1).extra(7).last(9).finish();
    assertThat(buffer).containsExactly(1, 7, 9);
  }

  @Test
  void aWriterNeedsABranchThatTheKnownPartOfItsConditionCallsFor() {
    var out = new LookAheadTestEitherWriter();
    byte[] buffer = new byte[3];

    assertThatThrownBy(() -> out.wrap(buffer, 0).kind(1).last(9))
        .isInstanceOf(WriteException.class);
    assertThat(out.wrap(buffer, 0).kind(0).last(9).finish()).isEqualTo(2);
    assertThat(out.wrap(buffer, 0).kind(0).extra(7).last(9).finish()).isEqualTo(3);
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
