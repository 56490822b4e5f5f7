package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;

/** The arguments of a DVB-J application: MHP, TS 101 812. */
@Variant(of = AitDescriptor.class, tag = 0x03)
@Name("dvb_j_application_descriptor")
public interface DvbJApplicationDescriptor {
  @Default Loop<TextEntry> parameters();
}
