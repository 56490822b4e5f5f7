package dev.bitloom.signalling;

import java.time.Duration;
import java.util.List;

/**
 * A table that a {@link SignallingBuilder} wrote.
 *
 * @param pid the PID to send it on
 * @param interval how often to send it
 * @param sections its sections, in order
 */
public record SignallingTable(int pid, Duration interval, List<byte[]> sections) {}
