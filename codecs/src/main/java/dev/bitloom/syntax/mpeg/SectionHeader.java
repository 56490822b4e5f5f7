package dev.bitloom.syntax.mpeg;

import dev.bitloom.annotations.*;

/** The short header of a section with any table id. The rest need not have arrived. */
@Structure
public interface SectionHeader extends SectionStart {}
