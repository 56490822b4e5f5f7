package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.text.DvbText;

/** Linkage type 0x0B, to a service with an INT: EN 301 192, table 9. */
@Structure
public interface IpMacNotificationLink {
  @Length(8) Loop<Platform> platforms();
  @Default Bytes privateData();

  /** A platform that the INT describes. */
  @Structure
  interface Platform {
    @Bits(24) @Show(Hex.class) int platformId();
    @Length(8) @Default Loop<PlatformName> names();
  }

  /** A platform's name in one language. */
  @Structure
  interface PlatformName {
    @Bits(24) @Show(LanguageCode.class) int iso639LanguageCode();
    @Length(8) @Text(DvbText.class) Bytes platformName();
  }
}
