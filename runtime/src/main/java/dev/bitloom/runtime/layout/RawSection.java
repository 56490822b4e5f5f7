package dev.bitloom.runtime.layout;

import dev.bitloom.runtime.StructureView;
import dev.bitloom.runtime.StructureWriter;
import java.util.List;

/** The layouts of a section that no declaration fits: ISO/IEC 13818-1, 2.4.4.10. */
final class RawSection extends Layout {
  static final RawSection LONG = new RawSection("raw_long_section");
  static final RawSection PLAIN = new RawSection("raw_section");
  static final RawSection WITH_CRC = new RawSection("raw_section_with_crc");
  static final RawSection WITH_CHECKSUM = new RawSection("raw_section_with_checksum");
  static final List<RawSection> ALL = List.of(LONG, PLAIN, WITH_CRC, WITH_CHECKSUM);

  static final String PAYLOAD = "payload";
  static final String SYNTAX_INDICATOR = "section_syntax_indicator";

  private static final int MAX_LENGTH = 4093;
  private static final int TRUE = 0;

  private RawSection(String name) {
    super(name);
  }

  @Override
  public boolean hasTableId(int tableId) {
    return true;
  }

  @Override
  public StructureView newView() {
    throw new UnsupportedOperationException(name() + " has no view");
  }

  @Override
  public StructureWriter newWriter() {
    throw new UnsupportedOperationException(name() + " has no writer");
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // There are four instances.
  protected void describe(LayoutBuilder steps) {
    int trailer = this == PLAIN ? 0 : 4;
    steps.number(Keys.TABLE_ID, 8).tableId();
    steps.flag(SYNTAX_INDICATOR).optional(this == LONG ? TRUE : Step.NONE);
    steps.flag("private_indicator").optional(TRUE);
    steps.reserved(2, 0b11);
    steps.number("section_length", 12).length();
    steps.open(4, trailer, MAX_LENGTH - trailer);
    if (this == LONG) {
      steps.number("table_id_extension", 16);
      steps.reserved(2, 0b11);
      steps.number("version_number", 5);
      steps.flag("current_next_indicator").optional(TRUE);
      steps.number("section_number", 8).optional(Step.NONE);
      steps.number("last_section_number", 8).optional(Step.NONE);
    }
    steps.bytes(PAYLOAD, Step.NONE);
    steps.close();
    if (trailer > 0) {
      steps.number("crc_32", 32).trailer(this == WITH_CHECKSUM ? TRUE : Step.NONE);
    }
  }

  @Override
  protected long evaluate(int expression, Environment environment) {
    return 1;
  }
}
