package dev.bitloom.syntax.dsmcc;

import dev.bitloom.annotations.*;
import dev.bitloom.syntax.mpeg.Descriptor;

/** A descriptor of a module, a group or an object, in their own tag space: EN 301 192, 8.2.1. */
@Union
public interface CarouselDescriptor extends Descriptor {}
