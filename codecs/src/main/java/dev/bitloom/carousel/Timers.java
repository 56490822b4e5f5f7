package dev.bitloom.carousel;

import java.util.Comparator;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The running time-outs, in the order of their deadlines. */
final class Timers {
  private static final long NOT_GIVEN = 0xFFFF_FFFFL;

  private final TreeSet<Timer> running =
      new TreeSet<>(Comparator.<Timer>comparingLong(t -> t.deadline).thenComparingLong(t -> t.id));
  private final Consumer<Timeout> expired;
  private long made;
  private boolean started;
  private long origin;

  /** The nanoseconds since the first time that was given. */
  private long now;

  Timers(Consumer<Timeout> expired) {
    this.expired = expired;
  }

  Timer timer(Timeout.Kind kind, int pid, long id) {
    return new Timer(new Expiry(kind, pid, id));
  }

  void advanceTo(long nanos) {
    if (!started) {
      started = true;
      origin = nanos;
    }
    now = Math.max(now, nanos - origin);
    while (!running.isEmpty() && running.first().deadline < now) {
      Timer timer = running.first();
      timer.stop();
      expired.accept(timer.timeout);
    }
  }

  /** One time-out. It fires once for each start. */
  final class Timer {
    private final long id = made++;
    private final Timeout timeout;
    private long deadline;

    private Timer(Timeout timeout) {
      this.timeout = timeout;
    }

    /** Starts it afresh, unless the period is 0 or all ones. */
    void start(long microseconds) {
      stop();
      if (microseconds != 0 && microseconds != NOT_GIVEN) {
        deadline = now + TimeUnit.MICROSECONDS.toNanos(microseconds);
        running.add(this);
      }
    }

    void stop() {
      running.remove(this);
    }
  }

  record Expiry(Timeout.Kind kind, int pid, long id) implements Timeout {}
}
