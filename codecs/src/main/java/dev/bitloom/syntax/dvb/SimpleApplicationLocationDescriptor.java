package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** Where an HbbTV application starts: TS 102 809. */
@Variant(of = AitDescriptor.class, tag = 0x15)
public interface SimpleApplicationLocationDescriptor {
  /** A path below the transport's root, perhaps with a query. */
  @Text Bytes initialPath();
}
