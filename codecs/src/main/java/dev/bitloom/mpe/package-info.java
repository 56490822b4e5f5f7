/**
 * Multiprotocol encapsulation (EN 301 192, 7.1 and 7.2; TR 101 202, 4.5): datagrams in sections.
 *
 * <p>{@link dev.bitloom.mpe.MpeReceiver} takes datagrams out. {@link dev.bitloom.mpe.MpeEncoder}
 * puts one in, {@link dev.bitloom.mpe.MpeFormat} makes sources of sections and packets from many,
 * and {@link dev.bitloom.mpe.MpeStreamBuilder} makes a whole stream. None allocates for a datagram.
 */
package dev.bitloom.mpe;
