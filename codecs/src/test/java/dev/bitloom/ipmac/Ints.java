package dev.bitloom.ipmac;

import dev.bitloom.runtime.Crc32;
import dev.bitloom.testsupport.Hex;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** INT sections put together from table 13 of EN 301 192, without our writers. */
final class Ints {
  private Ints() {}

  static StreamLocation at(int componentTag) {
    return new StreamLocation(1, 2, 3, 4, componentTag);
  }

  /** Returns the descriptor of {@link #at}. */
  static String location(int componentTag) {
    return "1309 0001 0002 0003 0004 %02x".formatted(componentTag);
  }

  static String loop(String descriptors) {
    return "F%03x".formatted(Hex.bytes(descriptors).length) + descriptors;
  }

  static String entry(String targets, String operational) {
    return loop(targets) + loop(operational);
  }

  /** Takes all from {@code action_type} to before the CRC. */
  static byte[] section(String fields) {
    byte[] body = Hex.bytes(fields);
    var section = ByteBuffer.allocate(body.length + 7);
    section.put((byte) 0x4C).putShort((short) (0xF000 + body.length + 4)).put(body);
    return section.putInt(new Crc32().compute(section.array(), 0, section.position())).array();
  }

  static byte[] section(String platformLoop, String... entries) {
    return section("01 04 C1 00 00 000004 00" + loop(platformLoop) + String.join("", entries));
  }

  static List<Target> targets(String... texts) {
    return Arrays.stream(texts).map(Target::parse).toList();
  }

  static List<Integer> tags(Resolver resolver, String address) {
    return resolver.resolve(Address.parse(address), new Matches()).stream()
        .flatMap(entry -> entry.locations().stream())
        .map(StreamLocation::componentTag)
        .toList();
  }
}
