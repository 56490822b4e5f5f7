package dev.bitloom.mpe;

/** Takes whole datagrams. */
@FunctionalInterface
public interface DatagramListener {
  /** Takes one datagram, which is valid during the call only and must not be changed. */
  void onDatagram(MpeDatagram datagram);
}
