package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;

/** The groups of a data carousel, with private data after the last: EN 301 192, table 37. */
@Structure
public interface GroupInfoIndication {
  @Count(16) Loop<Group> groups();
  @Length(16) @Default Bytes privateData();

  /** One group. */
  @Structure
  interface Group extends GroupInfo {}
}
