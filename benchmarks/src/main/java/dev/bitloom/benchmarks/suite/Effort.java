package dev.bitloom.benchmarks.suite;

/** How long the suite measures, and on how much. */
enum Effort {
  QUICK(1, 4, 3, 240, 10),
  FULL(2, 6, 5, 2400, 100);

  static final int ITERATION_MILLIS = 250;

  final int forks;
  final int warmUps;
  final int iterations;
  final int extractMegabytes;
  final int dumpMegabytes;

  Effort(int forks, int warmUps, int iterations, int extractMegabytes, int dumpMegabytes) {
    this.forks = forks;
    this.warmUps = warmUps;
    this.iterations = iterations;
    this.extractMegabytes = extractMegabytes;
    this.dumpMegabytes = dumpMegabytes;
  }
}
