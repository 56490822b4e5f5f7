package dev.bitloom.io;

import dev.bitloom.runtime.Bytes;

/** A UDP datagram and its ends. One instance is reused for all that arrive. */
final class Datagram {
  final Bytes source = new Bytes();
  final Bytes destination = new Bytes();
  final Bytes payload = new Bytes();
  int sourcePort;
  int destinationPort;

  void setHosts(Bytes from, Bytes to) {
    source.wrap(from.array(), from.offset(), from.length());
    destination.wrap(to.array(), to.offset(), to.length());
  }
}
