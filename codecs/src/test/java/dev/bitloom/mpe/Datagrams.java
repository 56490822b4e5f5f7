package dev.bitloom.mpe;

import dev.bitloom.ipmac.Address;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Crc32;
import dev.bitloom.testsupport.Hex;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Datagrams and sections put together from the standards, without our writers. */
final class Datagrams {
  private Datagrams() {}

  /** Returns a datagram of an experimental protocol, from the address that ends in 9. */
  static byte[] ip(String destination, int size) {
    byte[] to = Address.parse(destination).bytes().toArray();
    var out = ByteBuffer.wrap(noise(size));
    if (to.length == 4) {
      out.putShort((short) 0x4500)
          .putShort((short) size)
          .put(Hex.bytes("00000000 40FD0000 0A000009"));
    } else {
      out.putInt(0x6000_0000)
          .putShort((short) (size - 40))
          .put(Hex.bytes("FD40"))
          .putLong(0)
          .putLong(9);
    }
    return out.put(to).array();
  }

  static byte[] noise(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return bytes;
  }

  static String hex(byte[] bytes) {
    return HexFormat.of().formatHex(bytes);
  }

  /** Takes all from {@code MAC_address_6} to before the CRC. */
  static byte[] section(String fields) {
    byte[] body = Hex.bytes(fields);
    var section = ByteBuffer.allocate(body.length + 7);
    section.put((byte) 0x3E).putShort((short) (0xB000 + body.length + 4)).put(body);
    return section.putInt(new Crc32().compute(section.array(), 0, section.position())).array();
  }

  static DatagramSupplier supplier(List<byte[]> datagrams) {
    var rest = datagrams.iterator();
    return encoder -> {
      boolean more = rest.hasNext();
      if (more) {
        encoder.loadIp(Bytes.of(rest.next()));
      }
      return more;
    };
  }

  /** Keeps what a receiver delivers. */
  static final class Collector implements DatagramListener {
    final List<byte[]> datagrams = new ArrayList<>();
    final List<String> labels = new ArrayList<>();

    @Override
    public void onDatagram(MpeDatagram datagram) {
      datagrams.add(datagram.bytes().toArray());
      labels.add(
          "%012x %x %04x".formatted(datagram.macAddress(), datagram.oui(), datagram.etherType()));
    }
  }
}
