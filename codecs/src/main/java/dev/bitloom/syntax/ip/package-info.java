/** The headers of IPv4 and IPv6, which tell a datagram's size and addresses. */
package dev.bitloom.syntax.ip;
