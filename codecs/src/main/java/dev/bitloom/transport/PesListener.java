package dev.bitloom.transport;

/** Takes whole PES packets from a {@link PesAssembler}. */
@FunctionalInterface
public interface PesListener {
  /** Takes a PES packet from its start code on. The bytes are valid during the call only. */
  void onPesPacket(byte[] bytes, int offset, int length);

  /** Something was lost since the last PES packet. One loss may be told more than once. */
  default void onLoss() {}

  /** Takes a PCR of the same PID, as {@link PayloadListener#onClock} does. */
  default void onClock(long pcr, boolean newTimeBase) {}
}
