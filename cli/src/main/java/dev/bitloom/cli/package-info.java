/** The {@code bitloom} command. Each subcommand is a thin shell over public library calls. */
@NullMarked
package dev.bitloom.cli;

import org.jspecify.annotations.NullMarked;
