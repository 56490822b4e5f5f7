package dev.bitloom.transport;

/** Takes whole transport packets. */
@FunctionalInterface
public interface PacketListener {
  /** The size of a transport packet in bytes. */
  int PACKET_SIZE = 188;

  /** Takes one packet. The bytes are valid during the call only, and must not be changed. */
  void onPacket(byte[] bytes, int offset);
}
