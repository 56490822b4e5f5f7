package dev.bitloom.runtime.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bitloom.runtime.Bytes;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class NotationsTest {
  @Test
  void numbersGoBothWays() {
    assertBothWays(new Hex(), 13, 0x1F, "0x001F");
    assertBothWays(new Hex(), 64, -1, "0xFFFFFFFFFFFFFFFF");
    assertBothWays(new LanguageCode(), 24, 0x656E67, "eng");
    assertBothWays(new LanguageCode(), 24, 0x656E00, "0x656E00");
    assertBothWays(new MacAddress(), 48, 0x01005E000201L, "01:00:5e:00:02:01");
    assertBothWays(new Ipv4Address(), 32, 0xEB000201L, "235.0.2.1");
  }

  @Test
  void ipv6ShortensTheFirstLongestRunOfZeros() {
    assertIpv6("00000000000000000000000000000000", "::");
    assertIpv6("ff020000000000000000000000000001", "ff02::1");
    assertIpv6("20010db8000000000001000000000001", "2001:db8::1:0:0:1");
    assertIpv6("20010db8000000010001000100010001", "2001:db8:0:1:1:1:1:1");
    assertIpv6("ffffffff000000000000000000000000", "ffff:ffff::");
    assertThat(new Ipv6Address().parse("::FFFF:1.2.3.4"))
        .asHexString()
        .isEqualTo("00000000000000000000FFFF01020304");
  }

  @Test
  void nearMissesAreRefused() {
    for (String text : List.of("", "1.2.3", "1.2.3.256", "1.2.3.04", "1.2.3.4.")) {
      assertThatIllegalArgumentException().isThrownBy(() -> new Ipv4Address().parse(text, 32));
    }
    for (String text : List.of("", ":::", "1::2::3", "1:2:3:4:5:6:7", "1:2:3:4::5:6:7:8", "g::")) {
      assertThatIllegalArgumentException().isThrownBy(() -> new Ipv6Address().parse(text));
    }
    assertThatIllegalArgumentException().isThrownBy(() -> new MacAddress().parse("01:00:5e", 48));
    assertThatIllegalArgumentException().isThrownBy(() -> new LanguageCode().parse("en", 24));
    assertThatIllegalArgumentException().isThrownBy(() -> new Hex().parse("0x2000", 13));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new LanguageCode().parse("0x1000000", 24));
  }

  private static void assertBothWays(NumberNotation notation, int bits, long value, String text) {
    assertThat(notation.format(value, bits)).isEqualTo(text);
    assertThat(notation.parse(text, bits)).isEqualTo(value);
  }

  private static void assertIpv6(String hex, String text) {
    byte[] bytes = HexFormat.of().parseHex(hex);
    assertThat(new Ipv6Address().format(Bytes.of(bytes))).isEqualTo(text);
    assertThat(new Ipv6Address().parse(text)).isEqualTo(bytes);
  }
}
