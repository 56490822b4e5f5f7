package dev.bitloom.runtime.notation;

import dev.bitloom.runtime.BitAccess;
import dev.bitloom.runtime.Bytes;
import java.util.ArrayList;
import java.util.List;

/**
 * An IPv6 address or mask in 16 bytes, written as RFC 5952 has it, such as {@code ff02::1}. It
 * reads every form of RFC 4291, 2.2. Bytes of another length are shown in hexadecimal.
 */
public final class Ipv6Address implements BytesNotation {
  private static final int GROUPS = 8;

  /** Makes the notation. */
  public Ipv6Address() {}

  @Override
  public String format(Bytes bytes) {
    if (bytes.length() != 2 * GROUPS) {
      return bytes.toString();
    }
    var groups = new ArrayList<String>();
    int gapEnd = 0;
    int gapSize = 0;
    int zeros = 0;
    for (int i = 0; i < GROUPS; i++) {
      int group = BitAccess.u16(bytes.array(), bytes.offset() + 2 * i);
      groups.add(Integer.toHexString(group));
      zeros = group == 0 ? zeros + 1 : 0;
      if (zeros > gapSize) {
        gapSize = zeros;
        gapEnd = i + 1;
      }
    }
    if (gapSize < 2) {
      return String.join(":", groups);
    }
    return String.join(":", groups.subList(0, gapEnd - gapSize))
        + "::"
        + String.join(":", groups.subList(gapEnd, GROUPS));
  }

  @Override
  public byte[] parse(String text) {
    int gap = text.indexOf("::");
    List<Integer> head = gap < 0 ? List.of() : groups(text.substring(0, gap), false);
    List<Integer> tail = groups(gap < 0 ? text : text.substring(gap + 2), true);
    if (gap < 0 ? tail.size() != GROUPS : head.size() + tail.size() >= GROUPS) {
      throw refusal();
    }
    byte[] bytes = new byte[2 * GROUPS];
    put(head, bytes, 0);
    put(tail, bytes, GROUPS - tail.size());
    return bytes;
  }

  private static List<Integer> groups(String text, boolean endsAddress) {
    var groups = new ArrayList<Integer>();
    String[] words = text.isEmpty() ? new String[0] : text.split(":", -1);
    for (int i = 0; i < words.length; i++) {
      if (words[i].matches("\\p{XDigit}{1,4}")) {
        groups.add(Integer.parseInt(words[i], 16));
      } else if (endsAddress && i == words.length - 1 && words[i].contains(".")) {
        long ipv4 = new Ipv4Address().parse(words[i], 32);
        groups.add((int) (ipv4 >>> 16));
        groups.add((int) (ipv4 & 0xFFFF));
      } else {
        throw refusal();
      }
    }
    return groups;
  }

  private static void put(List<Integer> groups, byte[] bytes, int first) {
    for (int i = 0; i < groups.size(); i++) {
      BitAccess.put(bytes, 2 * (first + i), 0, 16, groups.get(i));
    }
  }

  private static IllegalArgumentException refusal() {
    return new IllegalArgumentException("expected an IPv6 address, such as ff02::1");
  }
}
