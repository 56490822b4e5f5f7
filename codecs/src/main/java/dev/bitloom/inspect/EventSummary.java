package dev.bitloom.inspect;

import dev.bitloom.carousel.StreamEvent;

/** The stream events of one id on one PID. */
public sealed interface EventSummary permits Events.Summary {
  /** Returns the last to fire. */
  StreamEvent last();

  /** Returns how many fired. A repeated section fires nothing. */
  long count();
}
