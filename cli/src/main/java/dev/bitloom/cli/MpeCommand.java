package dev.bitloom.cli;

import picocli.CommandLine.Command;

/** {@code bitloom mpe}. */
@Command(
    name = "mpe",
    description = "Take datagrams out of multiprotocol encapsulation, or put them in.",
    subcommands = {MpeExtractCommand.class, MpeBuildCommand.class})
final class MpeCommand {}
