package dev.bitloom.ipmac;

import java.util.OptionalInt;

/**
 * A linkage of type 0x0C: where the list of platforms is to be found (EN 301 192, 7.4.2).
 *
 * @param originalNetworkId the network that the transport stream comes from
 * @param transportStreamId the transport stream to tune to
 * @param bouquetId the BAT that has the list; empty for the NIT
 */
public record Referral(int originalNetworkId, int transportStreamId, OptionalInt bouquetId) {}
