package dev.bitloom.cli;

import dev.bitloom.carousel.CarouselLimits;
import picocli.CommandLine.Option;

/** The mixin with the limits of a carousel receiver. */
final class CarouselLimitOptions {
  @Option(
      names = "--max-memory",
      paramLabel = "BYTES",
      converter = Numbers.Size.class,
      description = "The most to hold in memory. Default: half of the Java heap.")
  private long memory = CarouselLimits.defaults().maxMemory();

  @Option(
      names = "--max-module-size",
      paramLabel = "BYTES",
      converter = Numbers.Size.class,
      description = "The largest module as it is sent. Default: ${DEFAULT-VALUE}.")
  private long moduleSize = CarouselLimits.defaults().maxModuleSize();

  @Option(
      names = "--max-inflated-size",
      paramLabel = "BYTES",
      converter = Numbers.Size.class,
      description = "The largest module after inflation. Default: ${DEFAULT-VALUE}.")
  private long inflatedSize = CarouselLimits.defaults().maxInflatedSize();

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "The most names in a path. Default: ${DEFAULT-VALUE}.")
  private int depth = CarouselLimits.defaults().maxDepth();

  @Option(
      names = "--max-paths",
      paramLabel = "N",
      description = "The most paths in a carousel. Default: ${DEFAULT-VALUE}.")
  private int paths = CarouselLimits.defaults().maxPaths();

  CarouselLimits limits() {
    return CarouselLimits.defaults()
        .withMaxMemory(memory)
        .withMaxModuleSize(moduleSize)
        .withMaxInflatedSize(inflatedSize)
        .withMaxDepth(depth)
        .withMaxPaths(paths);
  }
}
