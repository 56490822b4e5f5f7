package dev.bitloom.benchmarks.suite;

import java.util.Optional;

/** Takes one measurement. */
@FunctionalInterface
interface Probe {
  /** For a row that has no peer. */
  Probe NONE = Optional::empty;

  /** Returns nothing if what it measures is not installed. */
  Optional<Figure> measure() throws Exception;
}
