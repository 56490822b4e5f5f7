package dev.bitloom.language;

import static dev.bitloom.language.Wire.assertWrites;
import static dev.bitloom.language.Wire.read;
import static dev.bitloom.testsupport.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Count;
import dev.bitloom.annotations.Default;
import dev.bitloom.annotations.Else;
import dev.bitloom.annotations.ElseIf;
import dev.bitloom.annotations.Flag;
import dev.bitloom.annotations.If;
import dev.bitloom.annotations.Length;
import dev.bitloom.annotations.LengthOfRest;
import dev.bitloom.annotations.Outer;
import dev.bitloom.annotations.Reserved;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import org.junit.jupiter.api.Test;

class ConditionsTest {
  /** The branches of an association_tag_descriptor. */
  @Structure
  interface Tagged {
    int DSI = 0;

    @Bits(8) int use();
    @If("use == DSI") @Bits(16) int transactionId();
    @If("use == DSI") @Bits(8) int timeout();
    @ElseIf("use == 1") @Length(8) Loop<Inner> inners();
    @Else @Length(8) Bytes selector();
    @Bits(8) int after();
  }

  @Structure
  interface Inner {
    @Bits(8) int value();
  }

  @Structure
  interface OddBranches {
    @Flag boolean timed();
    @If("timed") @Reserved(6) @Bits(33) long time();
    @Else @Bits(7) int mode();
  }

  @Structure
  interface SpliceTime {
    @Flag boolean timed();
    @If("timed") @Reserved(6) @Bits(33) long time();
    @Else @Reserved(7) void reserved();
  }

  @Structure
  interface Enclosing {
    @Reserved(7) @Flag boolean wide();
    @Count(8) Loop<Enclosed> entries();
  }

  @Structure
  interface Enclosed {
    @Outer boolean wide();
    @If("wide") @Bits(16) int word();
    @Else @Bits(8) int octet();
  }

  /** A compatibilityDescriptor. */
  @Structure
  interface Absent {
    @Bits(16) @LengthOfRest int length();
    @If("length != 0") @Count(16) Loop<Inner> entries();
  }

  @Structure
  interface Peeking {
    @If("peek(4) == 0xF") @Reserved(4) @Bits(12) int marked();
    @Else @Bits(8) int plain();
    @If("remaining() >= 2") @Bits(8) @Default("7") int first();
    @If("remaining() >= 2") Inner second();
  }

  @Test
  void eachBranchOfAChain() {
    var view = new ConditionsTestTaggedView();
    var writer = new ConditionsTestTaggedWriter();

    assertThat(read(view, "00 1234 05 09").timeout()).isEqualTo(5);
    assertThat(view.hasSelector()).isFalse();
    assertThat(view.selector().isEmpty()).isTrue();
    assertWrites(
        writer, out -> out.use(0).transactionId(0x1234).timeout(5).after(9), "00 1234 05 09");

    assertThat(read(view, "01 02 0304 09").inners().size()).isEqualTo(2);
    assertThat(view.transactionId()).isZero();
    assertWrites(writer, out -> out.copyFrom(view), "01 02 0304 09");

    assertThat(read(view, "02 01 EE 09").selector()).hasToString("ee");
    assertThat(view.inners()).isEmpty();
    assertThat(view.after()).isEqualTo(9);
    assertWrites(writer, out -> out.use(2).selector(bytes("EE")).after(9), "02 01 EE 09");
  }

  @Test
  void anAbsentFieldCannotBeWritten() {
    var out = new ConditionsTestTaggedWriter().wrap(new byte[9], 0).use(2);
    assertThatThrownBy(() -> out.transactionId(1))
        .hasMessage("tagged.transactionId: not legal here; expected selector");
  }

  @Test
  void branchesMayStartInsideAByte() {
    var view = new ConditionsTestOddBranchesView();
    var writer = new ConditionsTestOddBranchesWriter();
    assertThat(read(view, "FE 00000005").time()).isEqualTo(5);
    assertWrites(writer, out -> out.timed(true).time(5), "FE 00000005");
    assertThat(read(view, "15").mode()).isEqualTo(0x15);
    assertWrites(writer, out -> out.timed(false).mode(0x15), "15");
  }

  @Test
  void aBranchMayBeReservedBitsAlone() {
    assertThat(read(new ConditionsTestSpliceTimeView(), "15").hasTime()).isFalse();
    assertWrites(new ConditionsTestSpliceTimeWriter(), out -> out.timed(false), "7F");
    assertWrites(
        new ConditionsTestSpliceTimeWriter(), out -> out.timed(true).time(5), "FE00000005");
  }

  @Test
  void aConditionOnTheEnclosingStructure() {
    var view = new ConditionsTestEnclosingView();
    var writer = new ConditionsTestEnclosingWriter();
    assertThat(read(view, "FF 01 0102").entries().iterator().next().word()).isEqualTo(0x102);
    assertWrites(writer, out -> out.wide(true).entries().add().word(0x102), "FF 01 0102");
    assertThat(read(view, "FE 02 01 02").entries().iterator().next().octet()).isEqualTo(1);
    assertWrites(writer, out -> out.copyFrom(view), "FE 02 01 02");
    assertThat(read(new ConditionsTestEnclosedView().wide(true), "0102").detach().word())
        .isEqualTo(0x102);
  }

  @Test
  void aBodyIsAbsentWhenItsLengthIsZero() {
    var view = new ConditionsTestAbsentView();
    var writer = new ConditionsTestAbsentWriter();
    assertThat(read(view, "0000").hasEntries()).isFalse();
    assertWrites(writer, out -> {}, "0000");
    assertWrites(writer, out -> out.copyFrom(view), "0000");
    assertThat(read(view, "0002 0000").hasEntries()).isTrue();
    assertWrites(writer, out -> out.noEntries(), "0002 0000");
    assertWrites(writer, out -> out.copyFrom(view), "0002 0000");
    assertWrites(writer, out -> out.entries().add().value(7), "0003 0001 07");
  }

  @Test
  void aConditionMayLookAhead() {
    var view = new ConditionsTestPeekingView();
    var writer = new ConditionsTestPeekingWriter();
    assertThat(read(view, "F123").marked()).isEqualTo(0x123);
    assertThatThrownBy(view::second).hasMessage("peeking.second is absent");
    assertWrites(writer, out -> out.marked(0x123), "F123");
    assertThat(read(view, "12 07 08").second().value()).isEqualTo(8);
    assertWrites(writer, out -> out.plain(0x12).second().value(8), "12 07 08");
  }
}
