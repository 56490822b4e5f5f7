package dev.bitloom.transport;

/** A listener's standing request for sections or packets. */
@FunctionalInterface
public interface Subscription {
  /**
   * Ends the request at once, also from inside a listener. Nothing more is delivered for it. A
   * second call does nothing.
   */
  void cancel();
}
