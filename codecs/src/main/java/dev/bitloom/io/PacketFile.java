package dev.bitloom.io;

import static dev.bitloom.transport.PacketListener.PACKET_SIZE;

import dev.bitloom.text.FileNames;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.FramingDiscard;
import dev.bitloom.transport.PacketFramer;
import dev.bitloom.transport.PacketSupplier;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A file of packets of 188, 192 or 204 bytes, read one packet at a time on request, where an {@link
 * Input} pushes them all. Not thread-safe.
 */
public final class PacketFile implements PacketSupplier, Closeable {
  private final InputStream in;
  private final PacketFramer framer = new PacketFramer(this::hold);
  private final byte[] chunk = new byte[1 << 16];
  private byte[] held = new byte[chunk.length];
  private int start;
  private int end;
  private boolean ended;

  private PacketFile(InputStream in) {
    this.in = in;
  }

  /**
   * Opens a file, and finds its first packet.
   *
   * @throws InputFormatException if it has none, or holds sections or a capture
   */
  public static PacketFile open(Path file) throws IOException {
    var packets = new PacketFile(InputFile.open(file));
    try {
      packets.findFirst(FileNames.text(file));
      return packets;
    } catch (IOException e) {
      packets.close();
      throw e;
    }
  }

  /**
   * {@inheritDoc}
   *
   * @throws UncheckedIOException if reading fails
   */
  @Override
  public boolean next(byte[] bytes, int offset) {
    try {
      while (start == end && !ended) {
        read();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (start == end) {
      return false;
    }
    System.arraycopy(held, start, bytes, offset, PACKET_SIZE);
    start += PACKET_SIZE;
    return true;
  }

  /** Returns the live counts of what was not packets. */
  public Discards<FramingDiscard> discards() {
    return framer.discards();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void findFirst(String name) throws IOException {
    byte[] head = Sniffer.head(in);
    if (Sniffer.kindOf(name, head) == InputKind.PACKETS) {
      framer.feed(head, 0, head.length);
      for (long searched = 0;
          end == 0 && !ended && searched < Input.DEFAULT_SEARCH_LIMIT;
          searched += chunk.length) {
        read();
      }
    }
    if (end == 0) {
      throw new InputFormatException(name + " is not a file of transport packets");
    }
  }

  private void read() throws IOException {
    start = 0;
    end = 0;
    int count = in.read(chunk);
    ended = count < 0;
    if (ended) {
      framer.finish();
    } else {
      framer.feed(chunk, 0, count);
    }
  }

  private void hold(byte[] bytes, int offset, int length) {
    if (end + length > held.length) {
      held = Arrays.copyOf(held, 2 * (end + length));
    }
    System.arraycopy(bytes, offset, held, end, length);
    end += length;
  }
}
