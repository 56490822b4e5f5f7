package dev.bitloom.benchmarks;

import dev.bitloom.ipmac.Address;
import dev.bitloom.ipmac.IntBuilder;
import dev.bitloom.ipmac.IntTable;
import dev.bitloom.ipmac.Matches;
import dev.bitloom.ipmac.StreamLocation;
import dev.bitloom.ipmac.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Look-ups in an INT as it grows. Each entry has one random IPv4 prefix of 16 to 32 bits. Half of
 * the addresses lie in a random prefix, and half are random.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
public class IntBenchmark {
  private static final int ADDRESSES = 1 << 14;

  @Param({"100", "10000"})
  int prefixes;

  private final Address[] addresses = new Address[ADDRESSES];
  private final Matches matches = new Matches();
  private IntTable table = IntTable.of(new IntBuilder(1).sections());
  private int next;

  @Setup
  public void setUp() {
    var random = new Random(2);
    long[] bases = bases(prefixes);
    table = IntTable.of(sections(bases));
    Arrays.setAll(
        addresses,
        i ->
            Address.ipv4(
                random.nextBoolean()
                    ? bases[random.nextInt(prefixes)]
                    : random.nextLong(1L << 32)));
    if (table.resolve(Address.ipv4(bases[prefixes - 1]), matches).isEmpty()) {
      throw new IllegalStateException("the last prefix was not found");
    }
  }

  @Benchmark
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  public int lookUp() {
    next = (next + 1) % ADDRESSES;
    return table.resolve(addresses[next], matches).size();
  }

  static long[] bases(int count) {
    return new Random(1).longs(count, 0, 1L << 32).toArray();
  }

  static List<byte[]> sections(long[] bases) {
    var builder = new IntBuilder(1);
    for (int i = 0; i < bases.length; i++) {
      builder.add(
          List.of(Target.prefix(Address.ipv4(bases[i]), 16 + i % 17)),
          List.of(new StreamLocation(1, 1, 1, 1 + i / 256, i % 256)));
    }
    return builder.sections();
  }
}
