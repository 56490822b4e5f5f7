package dev.bitloom.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.FileSystem;
import java.util.Objects;

/** Reads one file of a {@link CarouselFileSystem}. */
final class CarouselChannel extends FileChannel {
  private final FileSystem fileSystem;
  private final ByteBuffer content;
  private long position;

  CarouselChannel(FileSystem fileSystem, ByteBuffer content) {
    this.fileSystem = fileSystem;
    this.content = content;
  }

  @Override
  public synchronized int read(ByteBuffer target) throws IOException {
    int count = read(target, position);
    position += Math.max(count, 0);
    return count;
  }

  @Override
  public synchronized long read(ByteBuffer[] targets, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, targets.length);
    long start = position;
    for (int i = offset; i < offset + length; i++) {
      read(targets[i]);
    }
    return start >= size() ? -1 : position - start;
  }

  @Override
  public int read(ByteBuffer target, long from) throws IOException {
    ByteBuffer part = part(from, target.remaining());
    int count = part.remaining();
    target.put(part);
    return count == 0 && target.hasRemaining() ? -1 : count;
  }

  @Override
  public long transferTo(long from, long count, WritableByteChannel target) throws IOException {
    return target.write(part(from, count));
  }

  @Override
  public synchronized long position() throws IOException {
    checkOpen();
    return position;
  }

  @Override
  public synchronized FileChannel position(long to) throws IOException {
    checkOpen();
    position = notNegative(to);
    return this;
  }

  @Override
  public long size() throws IOException {
    checkOpen();
    return content.limit();
  }

  @Override
  public void force(boolean metadata) throws IOException {
    checkOpen();
  }

  @Override
  public int write(ByteBuffer source) {
    throw new NonWritableChannelException();
  }

  @Override
  public long write(ByteBuffer[] sources, int offset, int length) {
    throw new NonWritableChannelException();
  }

  @Override
  public int write(ByteBuffer source, long at) {
    throw new NonWritableChannelException();
  }

  @Override
  public FileChannel truncate(long size) {
    throw new NonWritableChannelException();
  }

  @Override
  public long transferFrom(ReadableByteChannel source, long at, long count) {
    throw new NonWritableChannelException();
  }

  @Override
  public MappedByteBuffer map(MapMode mode, long from, long size) {
    throw new UnsupportedOperationException("a file of a carousel cannot be mapped");
  }

  @Override
  public FileLock lock(long from, long size, boolean shared) {
    throw new UnsupportedOperationException("a file of a carousel needs no lock");
  }

  @Override
  public FileLock tryLock(long from, long size, boolean shared) {
    return lock(from, size, shared);
  }

  @Override
  protected void implCloseChannel() {}

  private ByteBuffer part(long from, long count) throws IOException {
    int start = (int) Math.min(notNegative(from), size());
    return content.slice(start, (int) Math.min(notNegative(count), content.limit() - start));
  }

  private void checkOpen() throws ClosedChannelException {
    if (!isOpen() || !fileSystem.isOpen()) {
      throw new ClosedChannelException();
    }
  }

  private static long notNegative(long value) {
    if (value < 0) {
      throw new IllegalArgumentException("a position or count cannot be " + value);
    }
    return value;
  }
}
