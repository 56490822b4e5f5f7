package dev.bitloom.cli;

import picocli.CommandLine.Command;

/** The group of commands that make carousels. */
@Command(
    name = "carousel",
    description = "Builds carousels. To receive one, see extract.",
    subcommands = CarouselBuildCommand.class)
final class CarouselCommand {}
