package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.syntax.mpeg.Descriptor;

/** A descriptor in the tag space of the AIT: TS 102 809. */
@Union(specifierTag = 0x5F)
public interface AitDescriptor extends Descriptor {}
