package dev.bitloom.mpe;

import dev.bitloom.runtime.BitAccess;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.ip.Ipv4HeaderView;
import dev.bitloom.syntax.ip.Ipv6HeaderView;

/** What MPE needs of an IP datagram of either version. */
final class IpHeader {
  /** The {@link #groupMac} of a unicast datagram. */
  static final long NO_MAC = -1;

  private static final long IPV4_GROUP_MAC = 0x0100_5E00_0000L;
  private static final long IPV4_GROUP_BITS = 0x7F_FFFF;
  private static final long IPV4_FIRST_GROUP = 0xE000_0000L;
  private static final long IPV4_LAST_GROUP = 0xEFFF_FFFFL;
  private static final long IPV4_BROADCAST = 0xFFFF_FFFFL;
  private static final long IPV6_GROUP_MAC = 0x3333_0000_0000L;
  private static final int IPV6_GROUP_PREFIX = 0xFF;
  private static final int IPV6_LAST_WORD = 12;

  private final Ipv4HeaderView v4 = new Ipv4HeaderView();
  private final Ipv6HeaderView v6 = new Ipv6HeaderView();
  private boolean isV4;
  private int length;

  static boolean isIp(int oui, int etherType) {
    return oui == 0 && (etherType == MpeDatagram.IPV4 || etherType == MpeDatagram.IPV6);
  }

  /** Returns whether the bytes begin with a whole datagram. */
  boolean tryWrap(Bytes bytes) {
    isV4 = v4.tryWrap(bytes);
    if (isV4) {
      length = v4.totalLength();
      return length >= v4.encodedLength() && length <= bytes.length();
    }
    if (!v6.tryWrap(bytes)) {
      return false;
    }
    length = v6.encodedLength() + v6.payloadLength();
    return length <= bytes.length();
  }

  /** Returns the size of the whole datagram. */
  int length() {
    return length;
  }

  int etherType() {
    return isV4 ? MpeDatagram.IPV4 : MpeDatagram.IPV6;
  }

  Bytes source() {
    return isV4 ? v4.source() : v6.source();
  }

  Bytes destination() {
    return isV4 ? v4.destination() : v6.destination();
  }

  /** Returns the MAC address of a group (RFC 1112, 6.4; RFC 2464, 7) or of a broadcast. */
  long groupMac() {
    Bytes address = destination();
    if (!isV4) {
      return address.get(0) == IPV6_GROUP_PREFIX
          ? IPV6_GROUP_MAC | BitAccess.u32(address.array(), address.offset() + IPV6_LAST_WORD)
          : NO_MAC;
    }
    long number = BitAccess.u32(address.array(), address.offset());
    if (number >= IPV4_FIRST_GROUP && number <= IPV4_LAST_GROUP) {
      return IPV4_GROUP_MAC | (number & IPV4_GROUP_BITS);
    }
    return number == IPV4_BROADCAST ? MpeDatagram.BROADCAST : NO_MAC;
  }
}
