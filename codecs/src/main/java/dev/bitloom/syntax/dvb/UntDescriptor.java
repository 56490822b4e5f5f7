package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;
import dev.bitloom.syntax.mpeg.Descriptor;

/** A descriptor in the tag space of the UNT: TS 102 006, table 19. */
@Union(specifierTag = 0x5F)
public interface UntDescriptor extends Descriptor {}
