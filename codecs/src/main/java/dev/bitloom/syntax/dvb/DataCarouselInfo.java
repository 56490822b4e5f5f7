package dev.bitloom.syntax.dvb;

import dev.bitloom.annotations.*;

/** The selector of a data carousel: EN 301 192, table 50. */
@Structure
public interface DataCarouselInfo extends CarouselInfo {}
