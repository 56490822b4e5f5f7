package dev.bitloom.language;

import static dev.bitloom.language.Wire.assertNeedsEveryByte;
import static dev.bitloom.language.Wire.assertWrites;
import static dev.bitloom.language.Wire.read;
import static dev.bitloom.testsupport.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Code;
import dev.bitloom.annotations.Const;
import dev.bitloom.annotations.Flag;
import dev.bitloom.annotations.Reserved;
import dev.bitloom.annotations.ReservedAfter;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.MalformedException;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Structure
  interface Widths {
    @Bits(3) byte small();
    @Flag boolean flag();
    @Bits(64) long huge();
    @Bits(value = 12, signed = true) short negative();
    @Reserved(7) @Bits(33) long npt();
    @Bits(value = 32, signed = true) int seconds();
  }

  @Structure
  interface Fixed {
    @Bits(8) @Const(0x47) int sync();
    @Reserved(2) @Bits(3) @ReservedAfter(value = 3, zeros = true) int value();
  }

  enum Colour {
    @Code(1) RED,
    @Code(0x80) BLUE,
    OTHER
  }

  enum Side {
    @Code(0) LEFT,
    @Code(1) RIGHT
  }

  @Structure
  interface Painted {
    @Bits(8) Colour colour();
    @Reserved(7) @Bits(1) Side side();
    @Bits(40) Colour wide();
  }

  private static final String WIDTHS =
      """
      B 8123456789ABCDEF FFE  # 101, 1, 64 bits across nine bytes, -2
      FF 00000002             # seven ones, then 33 bits
      FFFFFF9C                # -100
      """;

  @Test
  void readsAnyWidthAtAnyOffset() {
    var view = read(new NumbersTestWidthsView(), WIDTHS);
    assertThat(view.seconds()).isEqualTo(-100);
    assertThat(view.npt()).isEqualTo(0x1_0000_0002L);
    assertThat(view.negative()).isEqualTo((short) -2);
    assertThat(view.huge()).isEqualTo(0x8123456789ABCDEFL);
    assertThat(view.flag()).isTrue();
    assertThat(view.small()).isEqualTo((byte) 5);
    assertNeedsEveryByte(view, WIDTHS);
  }

  @Test
  void writesAnyWidthAtAnyOffset() {
    assertWrites(
        new NumbersTestWidthsWriter(),
        out ->
            out.small(5)
                .flag(true)
                .huge(0x8123456789ABCDEFL)
                .negative(-2)
                .npt(0x1_0000_0002L)
                .seconds(-100),
        WIDTHS);
  }

  @Test
  void constantsAreCheckedAndReservedBitsAreNot() {
    assertWrites(new NumbersTestFixedWriter(), out -> out.value(5), "47 E8");
    var view = new NumbersTestFixedView();
    assertThat(read(view, "47 2F").value()).isEqualTo(5);
    assertThat(view.tryWrap(Bytes.of(bytes("48 E8")))).isFalse();
    assertThatThrownBy(() -> view.wrap(Bytes.of(bytes("48 E8"))))
        .isInstanceOf(MalformedException.class)
        .hasMessageContainingAll("fixed.sync", "byte 0", "47", "48");
  }

  @Test
  void enumsKeepUnknownNumbers() {
    var view = read(new NumbersTestPaintedView(), "07 FF 0000000080");
    assertThat(view.colour()).isEqualTo(Colour.OTHER);
    assertThat(view.colourCode()).isEqualTo(7);
    assertThat(view.side()).isEqualTo(Side.RIGHT);
    assertThat(view.wide()).isEqualTo(Colour.BLUE);
    var writer = new NumbersTestPaintedWriter();
    assertWrites(writer, out -> out.copyFrom(view), "07 FF 0000000080");
    assertWrites(
        writer,
        out -> out.colour(Colour.BLUE).side(Side.LEFT).wide(Colour.RED),
        "80 FE 0000000001");
    assertThatThrownBy(() -> writer.wrap(new byte[9], 0).colour(Colour.OTHER))
        .hasMessage("painted.colour: OTHER has no number; call colourCode");
  }
}
