/**
 * The IP/MAC notification table (EN 301 192, 7.3 to 7.6): where is an address carried?
 *
 * <p>{@link dev.bitloom.ipmac.IntReceiver} follows a stream's platforms and resolves addresses.
 * {@link dev.bitloom.ipmac.IntBuilder} writes a table and its signalling.
 */
package dev.bitloom.ipmac;
