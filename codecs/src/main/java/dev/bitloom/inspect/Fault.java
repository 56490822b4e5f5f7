package dev.bitloom.inspect;

import java.util.OptionalInt;

/** How often one thing went wrong, or was dropped, in one place. */
public sealed interface Fault permits Faults.Count {
  /** The layers that count. */
  enum Stage {
    /** Packets, sections and PES packets. */
    TRANSPORT,
    /** PSI, SI and the syntax of any table. */
    TABLES,
    /** Carousels and stream events. */
    CAROUSEL,
    /** Software updates. */
    SSU,
    /** The INT. */
    INT,
    /** Datagrams. */
    MPE,
    /** Pipes and data streams. */
    STREAM
  }

  /** Returns the layer that counted it. */
  Stage stage();

  /** Returns the cause, which is a constant of a receiver's enum of discards. */
  Enum<?> cause();

  /** Returns the PID, if the layer counts by PID. */
  OptionalInt pid();

  /** Returns how often it happened. */
  long count();

  /** Returns false for what a sound recording has too, such as a section cut by its end. */
  boolean isError();
}
