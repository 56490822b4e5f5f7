package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Bytes;

/** Where a DVB-J application starts: MHP, TS 101 812. */
@Variant(of = AitDescriptor.class, tag = 0x04)
@Name("dvb_j_application_location_descriptor")
public interface DvbJApplicationLocationDescriptor {
  @Length(8) @Text Bytes baseDirectory();
  @Length(8) @Default @Text Bytes classpathExtension();
  @Text Bytes initialClass();
}
