package dev.bitloom.transport;

import dev.bitloom.testsupport.Hex;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Sections and packets laid out from ISO/IEC 13818-1, with none of the product's code. */
final class Wire {
  static final int PID = 0x123;

  private Wire() {}

  /** Returns a long section of a given total size, with a body that depends on the size. */
  static byte[] section(int tableId, int size) {
    byte[] body = new byte[size - 12];
    new Random(size).nextBytes(body);
    return section(tableId, 1, 0xC1, 0, 0, body);
  }

  static byte[] section(int id, int extension, int versionByte, int number, int last, byte[] body) {
    ByteBuffer section = ByteBuffer.allocate(12 + body.length);
    section.put((byte) id).putShort((short) (0xB000 | (9 + body.length)));
    section.putShort((short) extension).put((byte) versionByte).put((byte) number).put((byte) last);
    return sealed(section.put(body).array());
  }

  /** Puts the CRC in a section's last four bytes. */
  static byte[] sealed(byte[] section) {
    int crc = -1;
    for (int i = 0; i < section.length - 4; i++) {
      crc ^= section[i] << 24;
      for (int bit = 0; bit < 8; bit++) {
        crc = crc < 0 ? (crc << 1) ^ 0x04C11DB7 : crc << 1;
      }
    }
    return ByteBuffer.wrap(section).putInt(section.length - 4, crc).array();
  }

  /** Returns a packet that begins with these bytes and ends with 0xFF. */
  static byte[] packet(String start, byte[]... rest) {
    byte[] content = join(Hex.bytes(start), join(rest));
    byte[] packet = new byte[188];
    Arrays.fill(packet, (byte) 0xFF);
    System.arraycopy(content, 0, packet, 0, content.length);
    return packet;
  }

  /** Returns the packets of one section, which begins the first. */
  static List<byte[]> packets(int pid, int firstCounter, byte[] section) {
    byte[] payload = join(new byte[1], section);
    var packets = new ArrayList<byte[]>();
    for (int at = 0; at < payload.length; at += 184) {
      String header =
          "47%04x1%x".formatted((at == 0 ? 0x4000 : 0) | pid, (firstCounter + packets.size()) % 16);
      packets.add(packet(header, part(payload, at, Math.min(at + 184, payload.length))));
    }
    return packets;
  }

  static byte[] stream(int pid, int firstCounter, byte[] section) {
    return join(packets(pid, firstCounter, section).toArray(byte[][]::new));
  }

  static List<byte[]> split(byte[] stream) {
    var packets = new ArrayList<byte[]>();
    for (int at = 0; at < stream.length; at += 188) {
      packets.add(part(stream, at, at + 188));
    }
    return packets;
  }

  static int pid(byte[] packet) {
    return ByteBuffer.wrap(packet).getShort(1) & 0x1FFF;
  }

  static byte[] part(byte[] bytes, int from, int to) {
    return Arrays.copyOfRange(bytes, from, to);
  }

  static byte[] join(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** Keeps what it is given. */
  static final class Collector implements SectionListener {
    final List<byte[]> sections = new ArrayList<>();
    final List<Integer> pids = new ArrayList<>();

    @Override
    public void onSection(int pid, byte[] bytes, int offset, int length) {
      sections.add(part(bytes, offset, offset + length));
      pids.add(pid);
    }
  }
}
