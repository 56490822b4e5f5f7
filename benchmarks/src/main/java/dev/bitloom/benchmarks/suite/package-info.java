/** Runs the benchmarks and the peers, and sets the results against the targets. */
package dev.bitloom.benchmarks.suite;
