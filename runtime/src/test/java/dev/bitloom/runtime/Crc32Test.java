package dev.bitloom.runtime;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Random;
import org.junit.jupiter.api.Test;

class Crc32Test {
  private final Crc32 crc = new Crc32();

  @Test
  void givesTheCatalogueCheckValue() {
    assertThat(crc.compute("123456789".getBytes(US_ASCII), 0, 9)).isEqualTo(0x0376E6E7);
  }

  @Test
  void equalsTheShiftRegisterAtEveryLength() {
    byte[] bytes = new byte[9000];
    new Random(1).nextBytes(bytes);
    for (int offset : new int[] {0, 5}) {
      int register = -1;
      for (int length = 0; offset + length < bytes.length; length++) {
        assertThat(crc.compute(bytes, offset, length)).isEqualTo(register);
        register ^= bytes[offset + length] << 24;
        for (int bit = 0; bit < 8; bit++) {
          register = register < 0 ? (register << 1) ^ 0x04C11DB7 : register << 1;
        }
      }
    }
  }

  @Test
  void refusesARangeOutsideTheArray() {
    assertThatExceptionOfType(IndexOutOfBoundsException.class)
        .isThrownBy(() -> crc.compute(new byte[8], 4, -1));
  }
}
