package dev.bitloom.transport;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TransportAllocationTest {
  @Test
  void steadyStateAllocatesNothingFromMultiplexerToTables() {
    byte[] block = Wire.section(0x3C, 4096);
    SectionSupplier endless =
        (bytes, offset) -> {
          System.arraycopy(block, 0, bytes, offset, block.length);
          return block.length;
        };
    Multiplexer multiplexer =
        Multiplexer.builder()
            .repeat(0, Duration.ofMillis(20), List.of(Wire.section(0, 16)))
            .sections(100, endless)
            .pace(100, DecoderBuffers.ofSmoothingBuffer(2000, 1_000_000))
            .pcr(100, Duration.ofMillis(40))
            .build();
    var demux = new SectionDemux();
    demux.subscribe(0, new TableAssembler(table -> {}));
    demux.subscribe(100, new RepeatFilter((pid, bytes, offset, length) -> {}));
    byte[] packet = new byte[188];
    ByteBuffer direct = ByteBuffer.allocateDirect(188);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    long allocated = 0;
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 100_000; i++) {
        multiplexer.next(packet, 0);
        demux.feed(direct.clear().put(packet).flip());
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }

    assertThat(demux.sectionCount()).isGreaterThan(10_000);
    assertThat(allocated).isLessThan(4000); // The JVM's own work may take a few bytes.
  }
}
