package dev.bitloom.runtime.notation;

/**
 * An IPv4 address or mask in 32 bits, such as {@code 235.0.2.1}. A leading zero is refused, since
 * some programs take it for octal.
 */
public final class Ipv4Address implements NumberNotation {
  /** Makes the notation. */
  public Ipv4Address() {}

  @Override
  public String format(long value, int bits) {
    var text = new StringBuilder();
    for (int shift = 24; shift > 0; shift -= 8) {
      text.append(value >>> shift & 0xFF).append('.');
    }
    return text.append(value & 0xFF).toString();
  }

  @Override
  public long parse(String text, int bits) {
    String[] octets = text.split("\\.", -1);
    long value = 0;
    for (String octet : octets) {
      if (octets.length != 4
          || !octet.matches("0|[1-9][0-9]{0,2}")
          || Integer.parseInt(octet) > 0xFF) {
        throw new IllegalArgumentException("expected an IPv4 address, such as 235.0.2.1");
      }
      value = value << 8 | Integer.parseInt(octet);
    }
    return value;
  }
}
