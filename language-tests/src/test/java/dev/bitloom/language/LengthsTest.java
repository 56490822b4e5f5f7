package dev.bitloom.language;

import static dev.bitloom.language.Wire.assertNeedsEveryByte;
import static dev.bitloom.language.Wire.assertWrites;
import static dev.bitloom.language.Wire.read;
import static dev.bitloom.testsupport.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.CountOf;
import dev.bitloom.annotations.Flag;
import dev.bitloom.annotations.If;
import dev.bitloom.annotations.LengthOf;
import dev.bitloom.annotations.LengthOfRest;
import dev.bitloom.annotations.Reserved;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.IntLoop;
import dev.bitloom.runtime.OverflowException;
import org.junit.jupiter.api.Test;

class LengthsTest {
  /** The lengths of a telephone_descriptor. */
  @Structure
  interface Telephone {
    @Reserved(1) @Bits(3) @LengthOf("area") int areaLength();
    @Bits(4) @LengthOf("core") int coreLength();
    Bytes area();
    Bytes core();
  }

  /** The lengths of a DSM-CC message header. */
  @Structure
  interface Message {
    @Bits(8) @LengthOf("adaptation") int adaptationLength();
    @Bits(16) @LengthOfRest int messageLength();
    Bytes adaptation();
    @Bits(8) int value();
  }

  /** The length of a PES_data_packet's header. */
  @Structure
  interface Packet {
    @Flag boolean rateFlag();
    @Bits(3) @CountOf("words") int wordCount();
    @Bits(4) @LengthOf(value = "rate", through = "privateData", plus = 1) int headerLength();
    @If("rateFlag") @Bits(16) int rate();
    Bytes privateData();
    @Bits(16) IntLoop words();
  }

  @Test
  void aLengthFarFromItsField() {
    String hex = "A3 3032 313233";
    var view = read(new LengthsTestTelephoneView(), hex);
    assertThat(view.area().toUtf8()).isEqualTo("02");
    assertThat(view.core().toUtf8()).isEqualTo("123");
    assertThat(view.coreLength()).isEqualTo(3);
    assertWrites(new LengthsTestTelephoneWriter(), out -> out.copyFrom(view), hex);
    assertNeedsEveryByte(view, hex);
  }

  @Test
  void aLengthInsideAnother() {
    String hex = "02 0003 AABB 07";
    var view = read(new LengthsTestMessageView(), hex);
    assertThat(view.adaptation()).hasToString("aabb");
    assertThat(view.value()).isEqualTo(7);
    assertWrites(
        new LengthsTestMessageWriter(), out -> out.adaptation(bytes("AABB")).value(7), hex);
    assertThat(view.tryWrap(Bytes.of(bytes("04 0003 AABB07 0000")))).isFalse();
  }

  @Test
  void bytesThatALengthAppendsAreSkipped() {
    assertThat(read(new LengthsTestMessageView(), "00 0003 07 EEEE").value()).isEqualTo(7);
  }

  @Test
  void aLengthOverSeveralFields() {
    String hex = "94 1234 EE 0005";
    var view = read(new LengthsTestPacketView(), hex);
    assertThat(view.rate()).isEqualTo(0x1234);
    assertThat(view.privateData()).hasToString("ee");
    assertThat(view.words()).isEqualTo(IntLoop.of(5));
    var writer = new LengthsTestPacketWriter();
    assertWrites(
        writer,
        out -> out.rateFlag(true).rate(0x1234).privateData(bytes("EE")).words().add(5),
        hex);
    assertWrites(writer, out -> out.rateFlag(false).noPrivateData().noWords(), "01");
    assertThat(view.tryWrap(Bytes.of(bytes("00")))).as("a length under its plus").isFalse();
  }

  @Test
  void contentOverItsLengthIsRefused() {
    var out = new LengthsTestTelephoneWriter().wrap(new byte[99], 0);
    assertThatThrownBy(() -> out.area(new byte[8]))
        .isInstanceOf(OverflowException.class)
        .hasMessage("telephone.area: needs 8 bytes, but its limit leaves 7");
  }
}
