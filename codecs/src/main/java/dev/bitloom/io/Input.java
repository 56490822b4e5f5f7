package dev.bitloom.io;

import dev.bitloom.transport.PacketFramer;
import dev.bitloom.transport.SectionFramer;
import dev.bitloom.transport.StreamListener;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/** A stream in whatever form it arrives. */
public final class Input implements Closeable {
  /** The {@link #nanos} of an input that carries no arrival times. */
  public static final long NO_TIME = Long.MIN_VALUE;

  private final InputStream in;
  private final String name;
  private volatile boolean stopped;

  private Input(InputStream in, String name) {
    this.in = in;
    this.name = name;
  }

  /** Opens a file. */
  public static Input open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(FileNames.text(file), null, "is a folder");
    }
    return new Input(Files.newInputStream(file), FileNames.text(file));
  }

  /** Reads from a stream, which messages call by a name. */
  public static Input of(InputStream in, String name) {
    return new Input(in, name);
  }

  /** Reads to the end. */
  public InputReport read(StreamListener listener) throws IOException {
    byte[] head = in.readNBytes(Sniffer.HEAD_SIZE);
    InputKind kind = Sniffer.kindOf(name, head);
    var packets = new PacketFramer(listener);
    var sections = new SectionFramer(listener);
    byte[] chunk = new byte[1 << 16];
    System.arraycopy(head, 0, chunk, 0, head.length);
    for (int n = head.length; n >= 0 && !stopped; n = in.read(chunk)) {
      if (kind == InputKind.PACKETS) {
        packets.push(chunk, 0, n);
      } else {
        sections.push(chunk, 0, n);
      }
    }
    packets.finish();
    sections.finish();
    if (packets.packets() + sections.sections() == 0) {
      throw new InputFormatException(name + " is not a transport stream, sections or a capture");
    }
    var discards = kind == InputKind.PACKETS ? packets.discards() : sections.discards();
    return new InputReport(
        kind,
        packets.packetSize(),
        packets.packets(),
        sections.sections(),
        List.of(),
        discards.toMap());
  }

  /** Returns the arrival time of the packets at hand, or {@link #NO_TIME}. */
  public long nanos() {
    return NO_TIME;
  }

  /** Returns the size in bytes, if it is known. */
  public OptionalLong size() {
    return OptionalLong.empty();
  }

  /** Makes {@link #read} return soon. */
  public void stop() {
    stopped = true;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
