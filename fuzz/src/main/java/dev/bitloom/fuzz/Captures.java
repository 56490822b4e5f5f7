package dev.bitloom.fuzz;

import dev.bitloom.transport.PacketListener;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Small captures for seeds, in forms that Bitloom reads but does not write. */
final class Captures {
  private static final int PACKET = PacketListener.PACKET_SIZE;
  private static final int ROOM = 4096;
  private static final int[] RTP_ORDER = {0, 2, 1, 3};

  /** A link type, and its header in hexadecimal. */
  private record Link(int type, String header, boolean isIpv6) {}

  private static final List<Link> LINKS =
      List.of(
          new Link(1, "01005e010101020000000001810000640800", false),
          new Link(1, "33330000000102000000000186dd", true),
          new Link(0, "02000000", false),
          new Link(101, "", true),
          new Link(113, "00000001000602000000000100000800", false),
          new Link(276, "0800000000000001000100060200000000010000", false));

  private Captures() {}

  /** Returns the first packets of a stream on each kind of link, as pcap and as pcapng. */
  static List<byte[]> of(byte[] stream) {
    var captures = new ArrayList<byte[]>();
    for (int i = 0; i < LINKS.size(); i++) {
      Link link = LINKS.get(i);
      boolean rtp = i % 3 != 2;
      List<byte[]> frames =
          Arrays.stream(RTP_ORDER).mapToObj(index -> frame(link, rtp, stream, index)).toList();
      ByteOrder order = i % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
      captures.add(pcap(link, frames, order));
      captures.add(pcapng(link, frames, order));
    }
    return captures;
  }

  private static byte[] frame(Link link, boolean rtp, byte[] stream, int index) {
    int udpLength = 8 + (rtp ? 12 : 0) + PACKET;
    String ip =
        link.isIpv6
            ? "60000000%04x1140%032xff3e%028x".formatted(udpLength, 1, 1)
            : "4500%04x00000000401100000a000001ef010101".formatted(20 + udpLength);
    String udp = "04d204d2%04x0000".formatted(udpLength);
    String header = link.header + ip + udp + (rtp ? "8021%04x%016x".formatted(index, 1) : "");
    var frame = ByteBuffer.allocate(ROOM).put(HexFormat.of().parseHex(header));
    return written(frame.put(stream, index * PACKET, PACKET));
  }

  private static byte[] pcap(Link link, List<byte[]> frames, ByteOrder order) {
    var out = ByteBuffer.allocate(ROOM).order(order);
    out.putInt(0xA1B2C3D4).putShort((short) 2).putShort((short) 4).putLong(0);
    out.putInt(0xFFFF).putInt(link.type);
    frames.forEach(frame -> out.putLong(1).putInt(frame.length).putInt(frame.length).put(frame));
    return written(out);
  }

  private static byte[] pcapng(Link link, List<byte[]> frames, ByteOrder order) {
    var out = ByteBuffer.allocate(ROOM).order(order);
    out.putInt(0x0A0D0D0A).putInt(28).putInt(0x1A2B3C4D).putShort((short) 1).putShort((short) 0);
    out.putLong(-1).putInt(28);
    out.putInt(1).putInt(32).putShort((short) link.type).putShort((short) 0).putInt(0);
    out.putShort((short) 9).putShort((short) 1).put(new byte[] {9, 0, 0, 0}); // if_tsresol
    out.putInt(0).putInt(32);
    for (byte[] frame : frames) {
      byte[] padded = Arrays.copyOf(frame, (frame.length + 3) & ~3);
      out.putInt(6).putInt(32 + padded.length).putInt(0).putLong(1);
      out.putInt(frame.length).putInt(frame.length).put(padded).putInt(32 + padded.length);
    }
    return written(out);
  }

  private static byte[] written(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.position()];
    buffer.get(0, bytes);
    return bytes;
  }
}
