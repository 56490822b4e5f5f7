package dev.bitloom.mpe;

import dev.bitloom.transport.SectionSupplier;

/** The sections of all the datagrams that a supplier gives. */
final class DatagramSections implements SectionSupplier {
  private final MpeEncoder encoder;
  private final DatagramSupplier datagrams;

  DatagramSections(MpeEncoder encoder, DatagramSupplier datagrams) {
    this.encoder = encoder;
    this.datagrams = datagrams;
  }

  @Override
  public int next(byte[] bytes, int offset) {
    int size = encoder.next(bytes, offset);
    while (size == END && datagrams.next(encoder)) {
      size = encoder.next(bytes, offset);
    }
    return size;
  }

  @Override
  public long dueNanos() {
    return datagrams.dueNanos();
  }
}
