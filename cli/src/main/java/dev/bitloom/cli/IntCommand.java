package dev.bitloom.cli;

import picocli.CommandLine.Command;

/** {@code bitloom int}. */
@Command(
    name = "int",
    description = "Ask the IP/MAC notification table where an address is carried.",
    subcommands = IntResolveCommand.class)
final class IntCommand {}
