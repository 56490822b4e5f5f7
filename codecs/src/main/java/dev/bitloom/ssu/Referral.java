package dev.bitloom.ssu;

/**
 * A linkage that sends a receiver to another transport stream: TS 102 006, 6.1 and 6.1.1.
 *
 * @param kind what is to be found there
 * @param originalNetworkId the network that the stream comes from
 * @param transportStreamId the stream
 * @param serviceId the service, or 0 if a table is meant
 */
public record Referral(Kind kind, int originalNetworkId, int transportStreamId, int serviceId) {
  /** What a linkage points to. */
  public enum Kind {
    /** A service with updates for the receiver's OUI, or for any. */
    SERVICE,
    /** A NIT that lists such services. */
    NIT,
    /** A BAT that lists such services. */
    BAT
  }
}
