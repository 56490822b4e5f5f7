package dev.bitloom.text;

import static dev.bitloom.text.DvbText.STANDARD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.testsupport.Hex;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DvbTextTest {
  private static Bytes bytes(String hex) {
    byte[] padded = Hex.bytes("41" + hex + "41");
    return Bytes.of(padded, 1, padded.length - 2);
  }

  @ParameterizedTest
  @CsvSource({
    "ISO_6937, 54 C265 6C C265 20 35 A4, Télé 5€",
    "ISO_6937, E8 C26F 64 C27A CF72 CD6F FB C820, Łódźřőß¨",
    "ISO_8859_1, 100001 A4E9, ¤é",
    "ISO_8859_2, 100002 A3BC, Łź",
    "ISO_8859_3, 100003 A1F8, Ħĝ",
    "ISO_8859_4, 100004 A2E0, ĸā",
    "ISO_8859_5, 01 BCD8E0, Мир",
    "ISO_8859_6, 02 C7, ا",
    "ISO_8859_7, 03 C5D1D4, ΕΡΤ",
    "ISO_8859_8, 04 E0, א",
    "ISO_8859_9, 05 F0FD, ğı",
    "ISO_8859_10, 06 BF, ŋ",
    "ISO_8859_11, 07 A1, ก",
    "ISO_8859_13, 09 E0EB, ąė",
    "ISO_8859_14, 0A F0, ŵ",
    "ISO_8859_15, 0B A4BD, €œ",
    "UCS_2, 11 0041 20AC, A€",
    "KS_X_1001, 12 41 C7D1, A한",
    "GB_2312, 13 D6D0 41, 中A",
    "BIG5_SUBSET, 14 81FA, 臺",
    "UTF_8, 15 C3A9 F09F93BA, é📺"
  })
  void readsAndWritesEachTable(CharacterTable table, String hex, String text) {
    assertThat(CharacterTable.selectedBy(bytes(hex))).contains(table);
    assertThat(STANDARD.format(bytes(hex))).isEqualTo(text);
    assertThat(STANDARD.withForced(table).parse(text)).isEqualTo(Hex.bytes(hex));
  }

  @ParameterizedTest
  @CsvSource({
    "Télé, 54C2656CC265",
    "Мир, 01BCD8E0",
    "Ð, 0BD0",
    "Мир é, 15D09CD0B8D18020C3A9",
    "'', ''"
  })
  void choosesTheSimplestTable(String text, String hex) {
    assertThat(STANDARD.parse(text)).isEqualTo(Hex.bytes(hex));
  }

  @ParameterizedTest
  @CsvSource({
    "ISO_6937, 418A42",
    "UCS_2, 110041E08A0042",
    "UTF_8, 1541EE828A42",
    "GB_2312, 1341E08A42"
  })
  void codesTheLineBreak(CharacterTable table, String hex) {
    assertThat(STANDARD.format(bytes(hex))).isEqualTo("A\nB");
    assertThat(STANDARD.withForced(table).parse("A\r\nB")).isEqualTo(Hex.bytes(hex));
  }

  @Test
  void everyCharacterOfTheDefaultTableIsWrittenAsItWasRead() {
    for (int code = 0xA0; code <= 0xFF; code++) {
      byte[] one = {(byte) code};
      String text = STANDARD.format(Bytes.of(one));
      if (code / 16 != 0xC && !text.equals("\uFFFD")) {
        assertThat(STANDARD.parse(text)).as(text).isEqualTo(one);
      }
    }
  }

  @Test
  void emphasisMarksTheShortName() {
    Bytes name = bytes("86 50 87 6179 20 86 4D 87 6F76");
    assertThat(STANDARD.format(name)).isEqualTo("Pay Mov");
    assertThat(STANDARD.shortName(name)).isEqualTo("PM");
    assertThat(STANDARD.shortName(bytes("4142"))).isEqualTo("AB");
    assertThat(STANDARD.parse(STANDARD.formatWithEmphasis(name))).isEqualTo(name.toArray());
  }

  @Test
  void defaultAppliesOnlyWithoutSelector() {
    DvbText latin = STANDARD.withDefault(CharacterTable.forName("iso-8859-1"));
    assertThat(latin.format(bytes("E9"))).isEqualTo("é");
    assertThat(latin.format(bytes("01E9"))).isEqualTo("щ");
    assertThat(latin.parse("é")).isEqualTo(Hex.bytes("E9"));
  }

  @Test
  void forcedTableOverridesTheSelector() {
    DvbText cyrillic = STANDARD.withForced(CharacterTable.ISO_8859_5);
    assertThat(cyrillic.format(bytes("05E9"))).isEqualTo("щ");
    assertThat(cyrillic.format(bytes("E9"))).isEqualTo("щ");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cyrillic.parse("é"))
        .withMessageContaining("ISO_8859_5");
  }

  @ParameterizedTest
  @CsvSource({
    "10, ''",
    "1000, ''",
    "100005 BC, М",
    "0C41, A",
    "1F01AABB, \uFFFD",
    "41C2, A´",
    "411B9B42, AB",
    "C267, ģ"
  })
  void readsOddText(String hex, String text) {
    assertThat(STANDARD.format(bytes(hex))).isEqualTo(text);
  }

  @Test
  void refusesWhatItCannotWrite() {
    assertThatIllegalArgumentException().isThrownBy(() -> STANDARD.parse("\u0005A"));
    assertThatIllegalArgumentException().isThrownBy(() -> STANDARD.parse("\uD800"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CharacterTable.forName("ebcdic"))
        .withMessageContaining("ISO-8859-15");
  }

  @ParameterizedTest
  @EnumSource(CharacterTable.class)
  void textWrittenUnderAnyDefaultReadsBack(CharacterTable table) {
    DvbText notation = STANDARD.withDefault(table);
    for (String text : new String[] {"News", "Ça va", "Мир", "中文"}) {
      assertThat(notation.format(Bytes.of(notation.parse(text)))).isEqualTo(text);
    }
  }

  @Property(seed = "1", tries = 500)
  void anyBytesGivePrintableTextThatCanBeWritten(@ForAll byte[] bytes) {
    String text = STANDARD.format(Bytes.of(bytes));
    assertThat(text.replace("\n", "").chars().noneMatch(Character::isISOControl)).isTrue();
    assertThat(STANDARD.format(Bytes.of(STANDARD.parse(text)))).isEqualTo(text);
  }
}
