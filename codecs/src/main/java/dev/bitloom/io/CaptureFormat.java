package dev.bitloom.io;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.transport.Discards;
import java.io.IOException;

/** The container of a capture's frames, and the frame at hand. */
abstract sealed class CaptureFormat permits ClassicPcap, Pcapng {
  /** The longest record that is read. Capture tools stop at 256 KiB. */
  static final int MAX_RECORD = 1 << 22;

  static final long NANOS_PER_SECOND = 1_000_000_000L;

  final CaptureBuffer buffer;
  final Discards<NetworkDiscard> discards = new Discards<>(NetworkDiscard.values());
  final Bytes frame = new Bytes();
  int linkType;
  long nanos;
  long originalLength;

  CaptureFormat(CaptureBuffer buffer) {
    this.buffer = buffer;
  }

  /** Moves to the next frame, and returns false if there is none. */
  abstract boolean next() throws IOException;

  /** Reads the start of a record, and counts a file that ends inside it. */
  final boolean fill(int count) throws IOException {
    return buffer.fill(count) || (!buffer.isEmpty() && giveUp(NetworkDiscard.TRUNCATED_CAPTURE));
  }

  final boolean giveUp(NetworkDiscard cause) {
    discards.add(cause);
    return false;
  }
}
