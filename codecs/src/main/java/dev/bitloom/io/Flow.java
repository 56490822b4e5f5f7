package dev.bitloom.io;

import java.net.InetSocketAddress;

/** The UDP datagrams from one host to one address and port, which carry a transport stream. */
public final class Flow {
  private final int number;
  private final InetSocketAddress source;
  private final InetSocketAddress destination;
  private final boolean rtp;
  private final boolean chosen;
  private long datagrams;

  Flow(
      int number,
      InetSocketAddress source,
      InetSocketAddress destination,
      boolean rtp,
      boolean chosen) {
    this.number = number;
    this.source = source;
    this.destination = destination;
    this.rtp = rtp;
    this.chosen = chosen;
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

  void count() {
    datagrams++;
  }

  /** Returns text such as {@code 10.0.0.1:5000 > 235.0.2.1:2000 RTP}. */
  @Override
  public String toString() {
    return UdpAddress.text(source) + " > " + UdpAddress.text(destination) + (rtp ? " RTP" : " UDP");
  }
}
