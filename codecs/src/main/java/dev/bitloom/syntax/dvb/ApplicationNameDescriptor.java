package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.text.DvbText;

/** The names of an application: TS 102 809. */
@Variant(of = AitDescriptor.class, tag = 0x01)
public interface ApplicationNameDescriptor {
  Loop<LocalName> names();

  /** The name in one language. */
  @Structure
  interface LocalName {
    @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
    @Length(8) @Text(DvbText.class) Bytes applicationName();
  }
}
