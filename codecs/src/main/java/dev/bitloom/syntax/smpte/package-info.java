/** SMPTE 325M: flow control between a multiplexer and a data server. */
package dev.bitloom.syntax.smpte;
