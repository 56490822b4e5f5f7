package dev.bitloom.processor.model;

/** The place in the source that a part of the model came from. */
@FunctionalInterface
public interface Site {
  /** Reports a compile error there: what is wrong, and how to mend it. */
  void error(Problem problem, String fault, String fix);
}
