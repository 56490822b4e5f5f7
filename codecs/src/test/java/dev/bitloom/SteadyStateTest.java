package dev.bitloom;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.bitloom.Receivers.Call;
import dev.bitloom.inspect.Inspector;
import dev.bitloom.transport.StreamListener;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

/** A stream that only repeats itself costs no memory, however long it runs. */
class SteadyStateTest {
  private static final int WARM_UP_CYCLES = 200;

  /** What the JVM's own work may take. One object in each cycle would be many times this. */
  private static final long SLACK = 4096;

  private final Broadcast broadcast = new Broadcast();

  @Test
  void tenMillionPacketsPassAllReceiversWithNoAllocation() throws IOException {
    var receivers = new Receivers();
    byte[] cycle = broadcast.cycle(0);
    int cycles = 10_000_000 / (cycle.length / 188) + 1;
    StreamListener listener = StreamListener.of(receivers.demux);
    allocated(listener, cycle, WARM_UP_CYCLES);
    long datagrams = receivers.calls.count(Call.DATAGRAM);
    long units = receivers.calls.count(Call.DATA);

    assertThat(allocated(listener, cycle, cycles)).isLessThan(SLACK);

    receivers.assertAt(0);
    assertThat(receivers.demux.discards().toMap()).isEmpty();
    assertThat(receivers.calls.count(Call.DATAGRAM) - datagrams)
        .isEqualTo((long) cycles * Broadcast.DATAGRAMS);
    assertThat(receivers.calls.count(Call.DATA) - units).isEqualTo((long) cycles * Broadcast.UNITS);
    assertThat(receivers.calls.count(Call.EVENT)).isEqualTo(1);
  }

  @Test
  void anInspectorAllocatesNothingEither() throws IOException {
    var inspector = new Inspector();
    byte[] cycle = broadcast.cycle(0);
    allocated(inspector, cycle, WARM_UP_CYCLES);

    assertThat(allocated(inspector, cycle, 2000)).isLessThan(SLACK);
  }

  private long allocated(StreamListener listener, byte[] cycle, int cycles) {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < cycles; i++) {
      listener.onPackets(broadcast.renumber(cycle), 0, cycle.length);
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
