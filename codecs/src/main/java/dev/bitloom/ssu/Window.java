package dev.bitloom.ssu;

import java.time.Instant;

/**
 * A span of time.
 *
 * @param start its first instant, or {@link Instant#MIN} if it is open
 * @param end the first instant after it, or {@link Instant#MAX} if it is open
 */
public record Window(Instant start, Instant end) {
  /** Returns whether an instant lies in it. */
  public boolean contains(Instant instant) {
    return !instant.isBefore(start) && instant.isBefore(end);
  }
}
