package dev.bitloom.transport;

import static dev.bitloom.transport.PacketListener.PACKET_SIZE;
import static dev.bitloom.transport.Packets.ADAPTATION;
import static dev.bitloom.transport.Packets.HEADER_SIZE;
import static dev.bitloom.transport.Packets.PAYLOAD;

import java.util.Arrays;

/** The packets that a multiplexer makes up by itself. Their PID and counter are set later. */
final class FillerPackets {
  private FillerPackets() {}

  /** Writes a packet whose payload is all stuffing. */
  static void stuffing(int pid, byte[] bytes, int offset) {
    Arrays.fill(bytes, offset, offset + PACKET_SIZE, Packets.STUFFING);
    Packets.putHeader(bytes, offset, pid, PAYLOAD);
  }

  /** Writes a packet with no payload and, unless {@code pcr} is negative, a PCR. */
  static void adaptation(boolean discontinuity, long pcr, byte[] bytes, int offset) {
    stuffing(0, bytes, offset);
    Packets.putHeader(bytes, offset, 0, ADAPTATION);
    bytes[offset + 4] = (byte) 183;
    bytes[offset + 5] = (byte) ((discontinuity ? 0x80 : 0) | (pcr < 0 ? 0 : 0x10));
    if (pcr >= 0) {
      long bits = (pcr / 300) << 15 | 0x7E00 | pcr % 300;
      for (int i = 0; i < 6; i++) {
        bytes[offset + 6 + i] = (byte) (bits >> (40 - 8 * i));
      }
    }
  }

  /**
   * Writes a packet with less than the whole payload of another. The part that begins the payload
   * keeps the other's flags and adaptation field.
   */
  static void part(byte[] whole, int from, int length, byte[] bytes, int offset) {
    int header = Packets.header(whole, 0);
    int start = Packets.payloadStart(header, whole, 0);
    stuffing(0, bytes, offset);
    bytes[offset + HEADER_SIZE + 1] = 0; // No adaptation flags, unless the other's replace them.
    int flags = ADAPTATION | PAYLOAD;
    if (from == start) {
      System.arraycopy(whole, 0, bytes, offset, start);
      flags |= header & Packets.FLAGS;
    }
    Packets.putHeader(bytes, offset, 0, flags);
    bytes[offset + HEADER_SIZE] = (byte) (Packets.PAYLOAD_SIZE - 1 - length);
    System.arraycopy(whole, from, bytes, offset + PACKET_SIZE - length, length);
  }
}
