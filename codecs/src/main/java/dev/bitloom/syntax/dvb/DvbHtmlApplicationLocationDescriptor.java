package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** Where a DVB-HTML application starts: MHP, TS 101 812. */
@Variant(of = AitDescriptor.class, tag = 0x09)
public interface DvbHtmlApplicationLocationDescriptor {
  @Length(8) @Text Bytes physicalRoot();
  @Text Bytes initialPath();
}
