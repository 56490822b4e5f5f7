package dev.bitloom.fuzz;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.layout.Field;
import dev.bitloom.runtime.layout.Layout;
import dev.bitloom.testkit.ViewProbe;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Every generated view against the walker, and the dumps of its structure. The input has four bytes
 * that choose the layout, one for its outer fields, and then the structure.
 */
final class ViewsTarget implements Target {
  private static final int PREFIX = 5;

  private record Subject(Layout layout, ViewProbe probe, boolean isSection) {}

  /** By a hash of the name, so that an input keeps its layout when others are added. */
  private final NavigableMap<Integer, Subject> subjects = new TreeMap<>();

  private final Dumps dumps = new Dumps(Layouts.CATALOG);

  ViewsTarget() {
    for (Layout layout : Layouts.all()) {
      boolean isSection = IntStream.range(0, 0x100).anyMatch(layout::hasTableId);
      subjects.put(
          layout.getClass().getName().hashCode(),
          new Subject(layout, new ViewProbe(layout), isSection));
    }
  }

  @Override
  public void run(byte[] input) throws IOException {
    if (input.length < PREFIX) {
      return;
    }
    var chosen = subjects.ceilingEntry(ByteBuffer.wrap(input).getInt());
    Subject subject = Objects.requireNonNullElse(chosen, subjects.firstEntry()).getValue();
    Bytes rest = Bytes.of(input, PREFIX, input.length - PREFIX);
    byte[] bytes = subject.isSection ? Sections.mend(rest) : rest.toArray();
    long[] outer = outerValues(subject.layout, input[PREFIX - 1]);
    int size = subject.probe.read(bytes, outer);
    if (size < 0) {
      Expect.plainText(String.valueOf(subject.layout.diagnose(bytes, 0, bytes.length, outer)));
    } else if (size == bytes.length) {
      dumps.check(subject.layout, bytes, outer);
    }
  }

  private static long[] outerValues(Layout layout, byte value) {
    long count = layout.fields().stream().filter(each -> each.role() == Field.Role.OUTER).count();
    long[] outer = new long[(int) count];
    Arrays.fill(outer, Byte.toUnsignedInt(value));
    return outer;
  }

  @Override
  public List<byte[]> seeds() {
    var seeds = new ArrayList<byte[]>();
    for (Map.Entry<Integer, Subject> subject : subjects.entrySet()) {
      for (byte[] sample : subject.getValue().probe.samples(2)) {
        var seed = ByteBuffer.allocate(PREFIX + sample.length);
        seeds.add(seed.putInt(subject.getKey()).put((byte) 0).put(sample).array());
      }
    }
    return seeds;
  }
}
