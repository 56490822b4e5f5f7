package dev.bitloom.io;

import dev.bitloom.transport.StreamListener;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Predicate;

/** Where an {@link Input} gets its bytes, and how far it has come. */
abstract sealed class Source implements Closeable permits ByteSource, UdpSource {
  static final long UNKNOWN_SIZE = -1;

  final String name;
  final long size;
  long position;
  long nanos = Input.NO_TIME;
  int overtaking = 15;

  private volatile boolean stopped;
  private long start;
  private long limit = Long.MAX_VALUE;

  Source(String name, long size) {
    this.name = name;
    this.size = size;
  }

  abstract InputReport read(Predicate<Flow> wanted, StreamListener listener) throws IOException;

  void stop() {
    stopped = true;
  }

  final void startClock(long limitNanos) {
    start = System.nanoTime();
    limit = limitNanos;
  }

  /** Returns the nanoseconds for which reading may go on. */
  final long timeLeft() {
    if (stopped) {
      return 0;
    }
    return limit == Long.MAX_VALUE ? limit : limit - (System.nanoTime() - start);
  }
}
