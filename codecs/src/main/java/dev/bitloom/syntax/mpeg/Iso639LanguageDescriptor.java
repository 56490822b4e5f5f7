package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.LanguageCode;

/** The languages of a stream: ISO/IEC 13818-1, 2.6.18. */
@Variant(of = SiDescriptor.class, tag = 0x0A)
public interface Iso639LanguageDescriptor {
  Loop<Language> languages();

  /** One language. */
  @Structure
  interface Language {
    @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
    @Bits(8) @Default int audioType();
  }
}
