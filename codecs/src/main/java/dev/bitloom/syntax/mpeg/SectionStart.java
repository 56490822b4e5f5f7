package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.notation.Hex;

/** The first three bytes of any section, as plain numbers: ISO/IEC 13818-1, 2.4.4.10. */
@Fragment
public interface SectionStart {
  @Bits(8) @Show(Hex.class) int tableId();
  @Flag boolean sectionSyntaxIndicator();
  @Flag boolean privateIndicator();
  @Reserved(2) @Bits(12) int sectionLength();
}
