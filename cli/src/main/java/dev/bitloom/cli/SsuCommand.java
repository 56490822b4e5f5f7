package dev.bitloom.cli;

import picocli.CommandLine.Command;

/** {@code bitloom ssu}. */
@Command(
    name = "ssu",
    description = "Select and build system software updates (TS 102 006).",
    subcommands = {SsuSelectCommand.class, SsuBuildCommand.class})
final class SsuCommand {}
