package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.runtime.Loop;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.syntax.mpeg.SiDescriptor;

/** A transport stream in a NIT or a BAT: EN 300 468, 5.2.1 and 5.2.2. */
@Structure
public interface TransportStreamEntry {
  @Bits(16) @Show(Hex.class) int transportStreamId();
  @Bits(16) @Show(Hex.class) int originalNetworkId();
  @Reserved(4) @Length(12) @Default Loop<SiDescriptor> descriptors();
}
