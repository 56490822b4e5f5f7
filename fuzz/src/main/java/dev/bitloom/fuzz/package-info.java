/** Fuzz targets for Bitloom's parsers and receivers. They are not installed. */
@NullMarked
package dev.bitloom.fuzz;

import org.jspecify.annotations.NullMarked;
