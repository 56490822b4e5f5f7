/**
 * Opportunistic data broadcast (SMPTE 325M). A multiplexer's {@link dev.bitloom.flow.DataInserter}
 * asks a {@link dev.bitloom.flow.DataServer} for packets, and sends them in place of null packets.
 */
package dev.bitloom.flow;
