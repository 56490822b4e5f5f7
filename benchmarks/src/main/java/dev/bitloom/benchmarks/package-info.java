/** The JMH benchmarks and their inputs. {@code benchmarks/run} runs them beside the peers. */
package dev.bitloom.benchmarks;
