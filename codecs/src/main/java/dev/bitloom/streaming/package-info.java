/**
 * Data piping and data streaming (EN 301 192, clauses 4 to 6 and 10). {@link
 * dev.bitloom.streaming.DataStreamBuilder} sends, and {@link dev.bitloom.streaming.StreamReceiver}
 * receives.
 */
package dev.bitloom.streaming;
