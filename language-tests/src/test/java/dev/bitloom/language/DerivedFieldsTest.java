package dev.bitloom.language;

import static dev.bitloom.language.Wire.assertNeedsEveryByte;
import static dev.bitloom.language.Wire.assertWrites;
import static dev.bitloom.language.Wire.read;
import static dev.bitloom.testsupport.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Computed;
import dev.bitloom.annotations.Const;
import dev.bitloom.annotations.Flag;
import dev.bitloom.annotations.If;
import dev.bitloom.annotations.Joined;
import dev.bitloom.annotations.Length;
import dev.bitloom.annotations.PadTo;
import dev.bitloom.annotations.Reserved;
import dev.bitloom.annotations.ReservedAfter;
import dev.bitloom.annotations.Structure;
import dev.bitloom.runtime.Bytes;
import java.util.List;
import org.junit.jupiter.api.Test;

class DerivedFieldsTest {
  /** A PES time stamp. */
  @Structure
  interface Stamp {
    @Bits(4) @Const(0b0010) int prefix();
    @Bits(3) int high();
    @Reserved(1) @Bits(15) int middle();
    @Reserved(1) @Bits(15) @ReservedAfter(1) int low();
    @Joined({"high", "middle", "low"}) long pts();
  }

  /** The low bytes of an address come first, as in a datagram_section. */
  @Structure
  interface Address {
    @Bits(8) int third();
    @Bits(8) int flags();
    @Bits(8) int second();
    @Bits(8) int first();
    @Joined({"first", "second", "third"}) int address();
    @If("address == 0x0A0B0C") @Bits(8) int extra();
  }

  @Structure
  interface Hashed {
    @Bits(8) @Computed("(oui >> 16 ^ oui >> 8 ^ oui) & 0xFF") int ouiHash();
    @Bits(24) int oui();
    @Flag @Computed("tailLength != 0") boolean tailFlag();
    @Bits(7) @Computed("tailLength * 50 - (tailFlag ? 1 : 0)") int odd();
    @Length(8) Bytes tail();
  }

  /** The start of an IOR. */
  @Structure
  interface Padded {
    @Length(32) @PadTo(4) Bytes typeId();
    @Bits(8) int after();
  }

  @Test
  void aValueSpreadBetweenMarkerBits() {
    // 0x1_2345_6789 is 100, 100011010001010, 110011110001001.
    String hex = "29 8D15 CF13";
    assertThat(read(new DerivedFieldsTestStampView(), hex).pts()).isEqualTo(0x1_2345_6789L);
    assertWrites(new DerivedFieldsTestStampWriter(), out -> out.pts(0x1_2345_6789L), hex);
  }

  @Test
  void aValueSpreadOutOfOrder() {
    String hex = "0C 77 0B 0A 01";
    var view = read(new DerivedFieldsTestAddressView(), hex);
    assertThat(view.address()).isEqualTo(0x0A0B0C);
    assertThat(view.extra()).isEqualTo(1);
    assertWrites(
        new DerivedFieldsTestAddressWriter(),
        out -> out.flags(0x77).address(0x0A0B0C).extra(1),
        hex);
  }

  @Test
  void computedFieldsMayNameLaterOnes() {
    // 0xAC ^ 0xDE ^ 0x48 is 0x3A.
    var writer = new DerivedFieldsTestHashedWriter();
    assertWrites(writer, out -> out.oui(0xACDE48).tail(bytes("EE")), "3A ACDE48 B1 01EE");
    assertThat(read(new DerivedFieldsTestHashedView(), "00 ACDE48 00 00").ouiHash()).isZero();
    assertThatThrownBy(() -> writer.wrap(new byte[9], 0).oui(1).tail(new byte[3]).finish())
        .hasMessage("hashed.odd: 149 does not fit 7 bits");
  }

  @Test
  void paddingCountsFromTheStartOfTheStructure() {
    var view = new DerivedFieldsTestPaddedView();
    var writer = new DerivedFieldsTestPaddedWriter();
    for (String hex : List.of("00000001 61FFFFFF 09", "00000004 61626364 09", "00000000 09")) {
      assertNeedsEveryByte(view, hex);
      assertThat(read(view, hex).after()).isEqualTo(9);
      assertWrites(writer, out -> out.copyFrom(view), hex);
    }
  }
}
