package dev.bitloom.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class SectionChecksumTest {
  /** Its words are 3c700e00 01c10000 f0000001 02000000, so the check straddles two words. */
  private static final String START = "3c700e0001c10000f000000102";

  private static byte[] afterOneByte(String section) {
    return HexFormat.of().parseHex("aa" + section);
  }

  private static boolean verifies(String check) {
    return SectionChecksum.verify(afterOneByte(START + check), 1, 17);
  }

  @Test
  void addsWordsWithTheirCarry() {
    assertThat(SectionChecksum.compute(afterOneByte(START + "12345678"), 1, 17))
        .isEqualTo(~0x30310E02);
  }

  @Test
  void acceptsEitherReadingAndZero() {
    assertThat(verifies("cfcef1fd")).isTrue();
    assertThat(verifies("304ef1fe")).isTrue();
    assertThat(verifies("00000000")).isTrue();
    assertThat(verifies("cfcef1fe")).isFalse();
  }

  @Test
  void neverSendsZero() {
    byte[] section = afterOneByte("ffff00000000ffff00000000");
    assertThat(SectionChecksum.compute(section, 1, 12)).isEqualTo(0xFFFFFFFF);
    assertThat(SectionChecksum.computeXor(section, 1, 12)).isEqualTo(0xFFFFFFFF);
  }
}
