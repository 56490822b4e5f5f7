package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.Hex;

/** The selector of a system software update: TS 102 006, table 4. */
@Structure
public interface SystemSoftwareUpdateInfo {
  /** DVB's own OUI, which stands for any organization. */
  int DVB_OUI = 0x00015A;

  @Length(8) Loop<Organization> organizations();
  @Default Bytes privateData();

  /** An organization whose updates the stream has. */
  @Structure
  interface Organization {
    @Bits(24) @Show(Hex.class) int oui();
    @Reserved(4) @Bits(4) UpdateType updateType();
    @Reserved(2) @Flag @Default boolean updateVersioningFlag();
    @Bits(5) @Default int updateVersion();
    @Length(8) @Default Bytes selector();
  }
}
