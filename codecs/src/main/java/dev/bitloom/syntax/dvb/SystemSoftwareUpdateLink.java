package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.Hex;

/** Linkage type 0x09, to a service with software updates: TS 102 006, table 1. */
@Structure
public interface SystemSoftwareUpdateLink {
  @Length(8) Loop<Organization> organizations();
  @Default Bytes privateData();

  /** An organization whose updates the service has. */
  @Structure
  interface Organization {
    @Bits(24) @Show(Hex.class) int oui();
    @Length(8) @Default Bytes selector();
  }
}
