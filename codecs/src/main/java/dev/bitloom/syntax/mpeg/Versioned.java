package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;

/** The rows after the table id extension in each long section: ISO/IEC 13818-1, 2.4.4.10. */
@Fragment
public interface Versioned {
  @Reserved(2) @Bits(5) int versionNumber();

  /** False announces a version that is not in force yet. */
  @Flag @Default("true") boolean currentNextIndicator();
  @Bits(8) @Default int sectionNumber();
  @Bits(8) @Default int lastSectionNumber();
}
