package dev.bitloom.check;

import dev.bitloom.transport.SectionListener;

/**
 * Where in the input something lies.
 *
 * @param pid the PID, or -1 for a bare section
 * @param index the packet's index from 0, or the bare section's
 */
public record Place(int pid, long index) {
  /** Returns whether it is a section that did not come in packets. */
  public boolean isBare() {
    return pid == SectionListener.NO_PID;
  }

  @Override
  public String toString() {
    return isBare() ? "section " + index : String.format("PID 0x%04X, packet %s", pid, index);
  }
}
