package dev.bitloom.text;

/** The characters from 0xA0 to 0xFF in each part of ISO/IEC 8859. */
final class Iso8859 {
  static final Coding PART_1 =
      new OneByteCoding(
          "\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿"
              + "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
              + "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ");
  static final Coding PART_2 =
      new OneByteCoding(
          "\u00A0Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\u00ADŽŻ°ą˛ł´ľśˇ¸šşťź˝žż"
              + "ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß"
              + "ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙");
  static final Coding PART_3 =
      new OneByteCoding(
          "\u00A0Ħ˘£¤\uFFFDĤ§¨İŞĞĴ\u00AD\uFFFDŻ°ħ²³´µĥ·¸ışğĵ½\uFFFDż"
              + "ÀÁÂ\uFFFDÄĊĈÇÈÉÊËÌÍÎÏ\uFFFDÑÒÓÔĠÖ×ĜÙÚÛÜŬŜß"
              + "àáâ\uFFFDäċĉçèéêëìíîï\uFFFDñòóôġö÷ĝùúûüŭŝ˙");
  static final Coding PART_4 =
      new OneByteCoding(
          "\u00A0ĄĸŖ¤ĨĻ§¨ŠĒĢŦ\u00ADŽ¯°ą˛ŗ´ĩļˇ¸šēģŧŊžŋ"
              + "ĀÁÂÃÄÅÆĮČÉĘËĖÍÎĪĐŅŌĶÔÕÖ×ØŲÚÛÜŨŪß"
              + "āáâãäåæįčéęëėíîīđņōķôõö÷øųúûüũū˙");
  static final Coding PART_5 =
      new OneByteCoding(
          "\u00A0ЁЂЃЄЅІЇЈЉЊЋЌ\u00ADЎЏАБВГДЕЖЗИЙКЛМНОП"
              + "РСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп"
              + "рстуфхцчшщъыьэюя№ёђѓєѕіїјљњћќ§ўџ");
  static final Coding PART_6 =
      new OneByteCoding(
          "\u00A0\uFFFD\uFFFD\uFFFD¤\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD"
              + "،\u00AD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD"
              + "\uFFFD\uFFFD\uFFFD\u061B\uFFFD\uFFFD\uFFFD\u061F\uFFFD\u0621\u0622\u0623"
              + "\u0624\u0625\u0626\u0627\u0628\u0629\u062A\u062B\u062C\u062D\u062E\u062F"
              + "\u0630\u0631\u0632\u0633\u0634\u0635\u0636\u0637\u0638\u0639\u063A\uFFFD"
              + "\uFFFD\uFFFD\uFFFD\uFFFD\u0640\u0641\u0642\u0643\u0644\u0645\u0646\u0647"
              + "\u0648\u0649\u064A\u064B\u064C\u064D\u064E\u064F\u0650\u0651\u0652\uFFFD"
              + "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD");
  static final Coding PART_7 =
      new OneByteCoding(
          "\u00A0‘’£€₯¦§¨©ͺ«¬\u00AD\uFFFD―°±²³΄΅Ά·ΈΉΊ»Ό½ΎΏ"
              + "ΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ\uFFFDΣΤΥΦΧΨΩΪΫάέήί"
              + "ΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ\uFFFD");
  static final Coding PART_8 =
      new OneByteCoding(
          "\u00A0\uFFFD¢£¤¥¦§¨©×«"
              + "¬\u00AD®¯°±²³´µ¶·"
              + "¸¹÷»¼½¾\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD"
              + "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD"
              + "\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD\uFFFD"
              + "\uFFFD\uFFFD\uFFFD‗\u05D0\u05D1\u05D2\u05D3\u05D4\u05D5\u05D6\u05D7"
              + "\u05D8\u05D9\u05DA\u05DB\u05DC\u05DD\u05DE\u05DF\u05E0\u05E1\u05E2\u05E3"
              + "\u05E4\u05E5\u05E6\u05E7\u05E8\u05E9\u05EA\uFFFD\uFFFD\u200E\u200F\uFFFD");
  static final Coding PART_9 =
      new OneByteCoding(
          "\u00A0¡¢£¤¥¦§¨©ª«¬\u00AD®¯°±²³´µ¶·¸¹º»¼½¾¿"
              + "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞß"
              + "àáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ");
  static final Coding PART_10 =
      new OneByteCoding(
          "\u00A0ĄĒĢĪĨĶ§ĻĐŠŦŽ\u00ADŪŊ°ąēģīĩķ·ļđšŧž―ūŋ"
              + "ĀÁÂÃÄÅÆĮČÉĘËĖÍÎÏÐŅŌÓÔÕÖŨØŲÚÛÜÝÞß"
              + "āáâãäåæįčéęëėíîïðņōóôõöũøųúûüýþĸ");
  static final Coding PART_11 =
      new OneByteCoding(
          "\u00A0กขฃคฅฆงจฉชซ"
              + "ฌญฎฏฐฑฒณดตถท"
              + "ธนบปผฝพฟภมยร"
              + "ฤลฦวศษสหฬอฮฯ"
              + "ะ\u0E31าำ\u0E34\u0E35\u0E36\u0E37\u0E38\u0E39\u0E3A\uFFFD"
              + "\uFFFD\uFFFD\uFFFD฿เแโใไๅๆ\u0E47"
              + "\u0E48\u0E49\u0E4A\u0E4B\u0E4C\u0E4D\u0E4E๏๐๑๒๓"
              + "๔๕๖๗๘๙๚๛\uFFFD\uFFFD\uFFFD\uFFFD");
  static final Coding PART_13 =
      new OneByteCoding(
          "\u00A0”¢£¤„¦§Ø©Ŗ«¬\u00AD®Æ°±²³“µ¶·ø¹ŗ»¼½¾æ"
              + "ĄĮĀĆÄÅĘĒČÉŹĖĢĶĪĻŠŃŅÓŌÕÖ×ŲŁŚŪÜŻŽß"
              + "ąįāćäåęēčéźėģķīļšńņóōõö÷ųłśūüżž’");
  static final Coding PART_14 =
      new OneByteCoding(
          "\u00A0Ḃḃ£ĊċḊ§Ẁ©ẂḋỲ\u00AD®ŸḞḟĠġṀṁ¶ṖẁṗẃṠỳẄẅṡ"
              + "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏŴÑÒÓÔÕÖṪØÙÚÛÜÝŶß"
              + "àáâãäåæçèéêëìíîïŵñòóôõöṫøùúûüýŷÿ");
  static final Coding PART_15 =
      new OneByteCoding(
          "\u00A0¡¢£€¥Š§š©ª«¬\u00AD®¯°±²³Žµ¶·ž¹º»ŒœŸ¿"
              + "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
              + "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ");

  private Iso8859() {}
}
