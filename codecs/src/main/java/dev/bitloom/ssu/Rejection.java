package dev.bitloom.ssu;

/**
 * An offer that a receiver does not take.
 *
 * @param offer the offer
 * @param reason the first rule that it fails
 * @param explanation the same for people, in words that may change
 */
public record Rejection(Offer offer, Reason reason, String explanation) {}
