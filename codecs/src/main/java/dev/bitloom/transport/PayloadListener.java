package dev.bitloom.transport;

import dev.bitloom.syntax.mpeg.TransportPacket;

/** Takes the sound packets of one PID from a {@link PayloadReader}. */
@FunctionalInterface
public interface PayloadListener {
  /** Takes a packet whose payload is clear and not empty. It is valid during the call only. */
  void onPayload(TransportPacket packet);

  /** Payload was lost between the last packet and the next. */
  default void onLoss() {}

  /**
   * Takes a PCR, before the payload of its packet.
   *
   * @param pcr in ticks of 27 MHz
   * @param newTimeBase whether {@code discontinuity_indicator} lets the clock jump here
   */
  default void onClock(long pcr, boolean newTimeBase) {}
}
