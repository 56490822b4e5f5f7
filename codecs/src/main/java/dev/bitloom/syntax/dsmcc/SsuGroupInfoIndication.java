package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;

/** The groups of a software update, with private data in each: TS 102 006, table 6. */
@Structure
public interface SsuGroupInfoIndication {
  @Count(16) Loop<Group> groups();

  /** One group. */
  @Structure
  interface Group extends GroupInfo {
    @Length(16) @Default Bytes privateData();
  }
}
