package dev.bitloom.ssu;

/** A reason, with the facts of the case in words. */
record Objection(Reason reason, String text) {
  Rejection to(Offer offer) {
    return new Rejected(offer, reason, text);
  }

  record Rejected(Offer offer, Reason reason, String explanation) implements Rejection {}
}
