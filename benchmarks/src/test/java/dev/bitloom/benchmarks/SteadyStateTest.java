package dev.bitloom.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class SteadyStateTest {
  private static final long PACKETS = 10_000_000;

  /** Room for what the JVM itself allocates on this thread as it compiles. */
  private static final long SLACK = 4096;

  @Test
  void tenMillionPacketsPassThroughTheReceiversWithNoAllocation() {
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    var work = new MixedWork();
    for (int i = 0; i < 20; i++) {
      work.receive();
    }
    long end = work.packetCount() + PACKETS;
    long sum = work.receive();

    long before = threads.getCurrentThreadAllocatedBytes();
    while (work.packetCount() < end) {
      work.receive();
    }
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;

    assertThat(allocated).isLessThan(SLACK);
    assertThat(work.receive()).isGreaterThan(sum);
  }
}
