package dev.bitloom.benchmarks;

import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.SectionFilter;
import dev.bitloom.transport.SectionListener;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole capture to checked sections, against a plain copy of the same bytes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class DemuxBenchmark {
  /** What is read, and what is wanted of it. */
  public enum Work {
    /** Nearly every packet is wanted, and every section is checked. */
    MPE,
    /** Only the PAT and the SDT of a television service are wanted. */
    FEW_PIDS,
    /** A gate declines every block of a carousel; its control messages are checked. */
    SKIPPED_BLOCKS
  }

  @Param Work work = Work.MPE;

  private final SectionDemux demux = new SectionDemux();
  private byte[] stream = {};
  private byte[] copy = {};
  private ByteBuffer direct = ByteBuffer.allocate(0);
  private long sectionBytes;

  @Setup
  public void setUp() throws IOException {
    SectionListener listener = (pid, bytes, offset, length) -> sectionBytes += length;
    switch (work) {
      case MPE -> {
        stream = CorpusFiles.read("captures/mpe-udp.ts");
        demux.subscribe(1001, listener);
      }
      case FEW_PIDS -> {
        stream = CorpusFiles.read("captures/hbbtv-service.ts");
        demux.subscribe(0x00, listener);
        demux.subscribe(0x11, listener);
      }
      case SKIPPED_BLOCKS -> {
        stream = CorpusFiles.read("captures/hotbird-object-carousel.ts");
        demux.subscribe(
            SectionFilter.onPid(0x76A)
                .withGate((pid, bytes, offset, available, length) -> bytes[offset] != 0x3C),
            listener);
      }
    }
    copy = new byte[stream.length];
    direct = ByteBuffer.allocateDirect(stream.length).put(stream);
    if (fromArray() == 0) {
      throw new IllegalStateException("no section was found for " + work);
    }
  }

  @Benchmark
  public long fromArray() {
    demux.feed(stream);
    return sectionBytes;
  }

  @Benchmark
  public long fromDirectBuffer() {
    demux.feed(direct.clear());
    return sectionBytes;
  }

  @Benchmark
  public byte[] arraycopy() {
    System.arraycopy(stream, 0, copy, 0, stream.length);
    return copy;
  }
}
