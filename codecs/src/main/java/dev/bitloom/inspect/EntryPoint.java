package dev.bitloom.inspect;

import java.util.OptionalInt;

/** The first file of an {@link Application}, by one transport. */
public sealed interface EntryPoint permits ApplicationReader.Start {
  /** How far the file could be followed. */
  enum Status {
    /** It is on a web server. */
    BROADBAND,
    /** It arrived whole in its carousel. */
    RECEIVED,
    /** Its carousel is announced, but the file did not arrive. */
    NOT_RECEIVED,
    /** Its carousel is whole, and has no such file. */
    ABSENT,
    /** Its carousel is in another stream, or no PMT has its component tag. */
    UNRESOLVED
  }

  /** Returns its URL, or its path in the carousel, with any query. */
  String location();

  /** Returns the PID of its carousel, if the signalling tells. */
  OptionalInt carouselPid();

  /** Returns how far it could be followed. */
  Status status();
}
