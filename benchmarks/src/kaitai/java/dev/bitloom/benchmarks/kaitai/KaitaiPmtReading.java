package dev.bitloom.benchmarks.kaitai;

import dev.bitloom.benchmarks.Reading;
import io.kaitai.struct.ByteBufferKaitaiStream;

/** Walks a PMT's streams and descriptor tags through the parser that Kaitai Struct generates. */
public final class KaitaiPmtReading implements Reading {
  @Override
  public long sum(byte[] section) {
    var pmt = new PmtSection(new ByteBufferKaitaiStream(section)).body();
    long sum = pmt.programNumber() + pmt.versionNumber() + pmt.pcrPid();
    for (var descriptor : pmt.descriptors().entries()) {
      sum += descriptor.tag();
    }
    for (var stream : pmt.streams()) {
      sum += stream.streamType() + stream.elementaryPid();
      for (var descriptor : stream.descriptors().entries()) {
        sum += descriptor.tag();
      }
    }
    return sum;
  }
}
