package dev.bitloom.io;

import java.io.IOException;

/** The classic pcap container. */
final class ClassicPcap extends CaptureFormat {
  static final int MICROSECOND_MAGIC = 0xA1B2C3D4;
  static final int NANOSECOND_MAGIC = 0xA1B23C4D;
  static final int FILE_HEADER = 24;
  static final int RECORD_HEADER = 16;

  private final long nanosPerTick;
  private int consumed = FILE_HEADER;

  /** Starts on a buffer that holds the file header, and has its byte order. */
  ClassicPcap(CaptureBuffer buffer) {
    super(buffer);
    nanosPerTick = buffer.s32(0) == NANOSECOND_MAGIC ? 1 : 1000;
    // The upper half describes the frame check sequence.
    linkType = buffer.s32(20) & 0xFFFF;
  }

  @Override
  boolean next() throws IOException {
    if (!buffer.skip(consumed) || !fill(RECORD_HEADER)) {
      return false;
    }
    long length = buffer.u32(8);
    if (length > MAX_RECORD) {
      return giveUp(NetworkDiscard.DAMAGED_CAPTURE);
    }
    consumed = RECORD_HEADER + (int) length;
    if (!fill(consumed)) {
      return false;
    }
    nanos = buffer.u32(0) * NANOS_PER_SECOND + buffer.u32(4) * nanosPerTick;
    originalLength = buffer.u32(12);
    frame.wrap(buffer.array(), buffer.index(RECORD_HEADER), (int) length);
    return true;
  }
}
