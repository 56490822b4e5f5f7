package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.text.DvbText;

/** The selector of an object carousel: EN 301 192, table 53. */
@Structure
public interface ObjectCarouselInfo extends CarouselInfo {
  @Default Loop<ObjectName> objectNames();

  /** The object to start from, for one language. */
  @Structure
  interface ObjectName {
    @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
    @Length(8) @Text(DvbText.class) Bytes objectName();
  }
}
