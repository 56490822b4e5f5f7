package dev.bitloom.ipmac;

/**
 * The component that carries an IP/MAC stream (EN 301 192, 7.6.5.14).
 *
 * @param networkId the delivery system
 * @param originalNetworkId the network that the transport stream comes from
 * @param transportStreamId the transport stream
 * @param serviceId the service in it
 * @param componentTag the component of that service
 */
public record StreamLocation(
    int networkId, int originalNetworkId, int transportStreamId, int serviceId, int componentTag) {}
