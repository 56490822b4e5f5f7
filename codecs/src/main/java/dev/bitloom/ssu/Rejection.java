package dev.bitloom.ssu;

/** An offer that a receiver does not take. */
public sealed interface Rejection permits Objection.Rejected {
  /** Returns the offer. */
  Offer offer();

  /** Returns the first rule that it fails. */
  Reason reason();

  /** Returns the reason for people, in words that may change. */
  String explanation();
}
