package dev.bitloom.ipmac;

import java.util.OptionalInt;

/**
 * One place where a platform carries an address.
 *
 * @param platformId the platform
 * @param processingOrder that of the sub-table which says so: lower goes first, 0xFF is no order
 * @param location the component
 * @param pid its PID, if it is in the stream at hand and its PMT has arrived
 */
public record Route(
    int platformId, int processingOrder, StreamLocation location, OptionalInt pid) {}
