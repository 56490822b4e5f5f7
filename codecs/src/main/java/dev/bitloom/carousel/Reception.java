package dev.bitloom.carousel;

import dev.bitloom.transport.Discards;
import java.util.ArrayDeque;
import java.util.function.Consumer;

/** What the parts of one receiver share: limits, the memory account, time and the event queue. */
final class Reception {
  private static final CarouselListener NOBODY = new CarouselListener() {};

  final CarouselLimits limits;
  final Discards<CarouselDiscard> discards = new Discards<>(CarouselDiscard.values());
  final Timers timers = new Timers(timeout -> post(listener -> listener.onTimeout(timeout)));

  private final CarouselListener listener;
  private final ArrayDeque<Consumer<CarouselListener>> events = new ArrayDeque<>();
  private long memory;
  private boolean delivering;
  private boolean closed;

  Reception(CarouselLimits limits, CarouselListener listener) {
    this.limits = limits;
    this.listener = listener;
  }

  /** Takes memory from the account, or counts a discard and returns false. */
  boolean reserve(long bytes) {
    if (bytes > limits.maxMemory() - memory) {
      discards.add(CarouselDiscard.OVER_MEMORY_LIMIT);
      return false;
    }
    memory += bytes;
    return true;
  }

  void release(long bytes) {
    memory -= bytes;
  }

  long memory() {
    return memory;
  }

  String memoryLimit() {
    return "the memory limit of " + limits.maxMemory() + " bytes";
  }

  /** Queues a call, so that no listener sees or interrupts a change that is half done. */
  void post(Consumer<CarouselListener> event) {
    events.add(event);
  }

  void close() {
    closed = true;
  }

  boolean isClosed() {
    return closed;
  }

  /** Makes the queued calls. If one throws, the rest wait for the next time. */
  void deliver() {
    if (delivering || events.isEmpty()) {
      return;
    }
    delivering = true;
    try {
      while (!events.isEmpty()) {
        events.remove().accept(closed ? NOBODY : listener);
      }
    } finally {
      delivering = false;
    }
  }
}
