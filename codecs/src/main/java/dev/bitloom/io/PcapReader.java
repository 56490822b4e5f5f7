package dev.bitloom.io;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.text.FileNames;
import dev.bitloom.transport.Discards;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * Reads the frames of a pcap or pcapng capture, in either byte order and at any time resolution.
 *
 * <pre>{@code
 * try (var capture = PcapReader.open(path)) {
 *   while (capture.next()) {
 *     if (link.tryWrap(capture.linkType(), capture.frame())) { ... }
 *   }
 * }
 * }</pre>
 *
 * <p>A capture that is cut short or damaged ends there, which {@link #discards} then shows.
 */
public final class PcapReader implements Closeable {
  private final InputStream in;
  private final CaptureFormat format;
  private boolean ended;

  private PcapReader(InputStream in, CaptureFormat format) {
    this.in = in;
    this.format = format;
  }

  /**
   * Opens a file.
   *
   * @throws InputFormatException if it is no capture
   */
  public static PcapReader open(Path file) throws IOException {
    InputStream in = InputFile.open(file);
    try {
      return of(in, FileNames.text(file));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /**
   * Reads from a stream, which needs no buffer. Messages call it by {@code name}.
   *
   * @throws InputFormatException if it is no capture
   */
  public static PcapReader of(InputStream in, String name) throws IOException {
    var buffer = new CaptureBuffer(in);
    if (buffer.fill(ClassicPcap.FILE_HEADER)) {
      if (buffer.adoptOrder(0, ClassicPcap.MICROSECOND_MAGIC)
          || buffer.adoptOrder(0, ClassicPcap.NANOSECOND_MAGIC)) {
        return new PcapReader(in, new ClassicPcap(buffer));
      }
      if (buffer.s32(0) == Pcapng.SECTION_HEADER && buffer.adoptOrder(8, Pcapng.BYTE_ORDER_MAGIC)) {
        return new PcapReader(in, new Pcapng(buffer));
      }
    }
    throw new InputFormatException(
        name + (buffer.isEmpty() ? " is empty" : " is not a pcap or pcapng capture"));
  }

  static boolean isCapture(byte[] head) {
    if (head.length < ClassicPcap.FILE_HEADER) {
      return false;
    }
    var words = ByteBuffer.wrap(head);
    return matches(words.getInt(0), ClassicPcap.MICROSECOND_MAGIC)
        || matches(words.getInt(0), ClassicPcap.NANOSECOND_MAGIC)
        || (words.getInt(0) == Pcapng.SECTION_HEADER
            && matches(words.getInt(8), Pcapng.BYTE_ORDER_MAGIC));
  }

  private static boolean matches(int word, int magic) {
    return word == magic || Integer.reverseBytes(word) == magic;
  }

  /** Moves to the next frame, and returns false if there is none. */
  public boolean next() throws IOException {
    ended = ended || !format.next();
    return !ended;
  }

  /** Returns the captured bytes of the frame. They are valid until the next one. */
  public Bytes frame() {
    return format.frame;
  }

  /** Returns the frame's link type, for {@link LinkFrame#tryWrap}. */
  public int linkType() {
    return format.linkType;
  }

  /** Returns when the frame was captured, in nanoseconds since 1970. */
  public long nanos() {
    return format.nanos;
  }

  /** Returns the frame's length on the wire, which may be more than was captured. */
  public long originalLength() {
    return format.originalLength;
  }

  /** Returns what was dropped. */
  public Discards<NetworkDiscard> discards() {
    return format.discards;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
