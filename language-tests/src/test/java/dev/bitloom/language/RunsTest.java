package dev.bitloom.language;

import static dev.bitloom.language.Wire.assertNeedsEveryByte;
import static dev.bitloom.language.Wire.assertWrites;
import static dev.bitloom.language.Wire.read;
import static dev.bitloom.testsupport.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Length;
import dev.bitloom.annotations.Reserved;
import dev.bitloom.annotations.Size;
import dev.bitloom.annotations.Structure;
import dev.bitloom.annotations.Text;
import dev.bitloom.runtime.Bytes;
import org.junit.jupiter.api.Test;

class RunsTest {
  @Structure
  interface Runs {
    @Size(2) Bytes fixed();
    @Reserved(4) @Length(12) Bytes prefixed();
    Bytes rest();
  }

  @Structure
  interface Texts {
    @Length(8) @Text(terminated = true) Bytes id();
    @Text(terminated = true) Bytes kind();
    @Bits(8) int after();
  }

  @Test
  void fixedPrefixedAndToTheEnd() {
    String hex = "0102 F003 030405 0607";
    var view = read(new RunsTestRunsView(), hex);
    assertThat(view.rest()).hasToString("0607");
    assertThat(view.fixed()).hasToString("0102");
    assertThat(view.prefixed()).hasToString("030405");
    assertNeedsEveryByte(view, "0102 F003 030405");
    assertWrites(
        new RunsTestRunsWriter(),
        out -> out.fixed(bytes("0102")).prefixed(bytes("030405")).rest(bytes("FF0607"), 1, 2),
        hex);
  }

  @Test
  void aFixedRunTakesNoOtherSize() {
    assertThatThrownBy(() -> new RunsTestRunsWriter().wrap(new byte[9], 0).fixed(new byte[3]))
        .hasMessage("runs.fixed: takes 2 bytes, not 3");
  }

  @Test
  void terminatedTextHidesItsNul() {
    String hex = "03 616200 66696C00 09";
    var view = read(new RunsTestTextsView(), hex);
    assertThat(view.id().toUtf8()).isEqualTo("ab");
    assertThat(view.kind().toUtf8()).isEqualTo("fil");
    assertThat(view.after()).isEqualTo(9);
    assertNeedsEveryByte(view, hex);
    assertWrites(
        new RunsTestTextsWriter(),
        out -> out.id(Bytes.ofUtf8("ab")).kind(Bytes.ofUtf8("fil")).after(9),
        hex);
  }

  @Test
  void textWithALengthMayLackItsNul() {
    assertThat(read(new RunsTestTextsView(), "02 6162 00 09").id().toUtf8()).isEqualTo("ab");
  }

  @Test
  void textUpToANulCannotHoldOne() {
    var out = new RunsTestTextsWriter().wrap(new byte[9], 0).noId();
    assertThatThrownBy(() -> out.kind(bytes("610062")))
        .hasMessage("texts.kind: a NUL inside would end the text");
  }
}
