/** The headers of IPv4 and IPv6, which tell a datagram's size and addresses. Not exported. */
package dev.bitloom.syntax.ip;
