package dev.bitloom.cli;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;

/** A pipe that ends after a time, even while its writer is silent. */
final class TimedPipe extends InputStream {
  private final InputStream in;
  private final long limit;
  private final long start = System.nanoTime();
  private final byte[] chunk = new byte[1 << 16];

  /** A read of a pipe has no time-out, so another thread does it, and may be left waiting. */
  private final ExecutorService reader = Executors.newSingleThreadExecutor(TimedPipe::daemon);

  private boolean timedOut;

  TimedPipe(InputStream in, Duration limit) {
    this.in = in;
    this.limit = NANOSECONDS.convert(limit);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (timedOut) {
      return -1;
    }
    Future<Integer> reading =
        reader.submit(() -> in.read(chunk, 0, Math.min(length, chunk.length)));
    try {
      int count = reading.get(limit - (System.nanoTime() - start), NANOSECONDS);
      System.arraycopy(chunk, 0, bytes, offset, Math.max(0, count));
      return count;
    } catch (TimeoutException e) {
      timedOut = true;
      return -1;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public void close() throws IOException {
    reader.shutdownNow();
    in.close();
  }

  private static Thread daemon(Runnable work) {
    var thread = new Thread(work, "pipe reader");
    thread.setDaemon(true);
    return thread;
  }
}
