package dev.bitloom.io;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.function.Predicate;

/** The UDP datagrams from one host to one address and port, which carry a transport stream. */
public final class Flow {
  private final int number;
  private final InetSocketAddress source;
  private final InetSocketAddress destination;
  private final boolean rtp;
  private boolean chosen;
  private long datagrams;

  Flow(int number, InetSocketAddress source, InetSocketAddress destination, boolean rtp) {
    this.number = number;
    this.source = source;
    this.destination = destination;
    this.rtp = rtp;
  }

  /**
   * Returns a test for flows, from text as a user gives it: a flow's number, or a destination as
   * {@code HOST}, {@code :PORT} or {@code HOST:PORT}, with {@code SOURCE@} in front if need be.
   */
  public static Predicate<Flow> matching(String text) throws UnknownHostException {
    if (text.matches("\\d{1,9}|0x\\p{XDigit}{1,7}")) {
      int wanted = text.startsWith("0x") ? Integer.decode(text) : Integer.parseInt(text);
      return flow -> flow.number == wanted;
    }
    String url = UdpAddress.isAddress(text) ? text : "udp://" + text;
    var address = UdpAddress.parse(url.matches(".*:\\w+/?") ? url : url + ":0");
    InetAddress host = address.socketAddress().getAddress();
    int port = address.socketAddress().getPort();
    return flow ->
        (host.isAnyLocalAddress() || host.equals(flow.destination.getAddress()))
            && (port == 0 || port == flow.destination.getPort())
            && address.source().map(flow.source.getAddress()::equals).orElse(true);
  }

  /** Returns the flow's place in order of appearance, from 1. */
  public int number() {
    return number;
  }

  /** Returns the sender of the first datagram. */
  public InetSocketAddress source() {
    return source;
  }

  /** Returns where the datagrams were sent. */
  public InetSocketAddress destination() {
    return destination;
  }

  /** Tells whether the first datagram had an RTP header. */
  public boolean isRtp() {
    return rtp;
  }

  /** Tells whether this is the flow that was read. */
  public boolean isChosen() {
    return chosen;
  }

  /** Returns how many datagrams were seen. */
  public long datagrams() {
    return datagrams;
  }

  void choose() {
    chosen = true;
  }

  void count() {
    datagrams++;
  }

  /** Returns text such as {@code 10.0.0.1:5000 > 235.0.2.1:2000 RTP}. */
  @Override
  public String toString() {
    return UdpAddress.text(source) + " > " + UdpAddress.text(destination) + (rtp ? " RTP" : " UDP");
  }
}
