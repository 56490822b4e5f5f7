package dev.bitloom.fuzz;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.transport.PacketFramer;
import dev.bitloom.transport.PacketListener;
import dev.bitloom.transport.RepeatFilter;
import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.SectionFilter;
import dev.bitloom.transport.SectionFramer;
import dev.bitloom.transport.StreamListener;
import dev.bitloom.transport.TableAssembler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** The framers and the demux, whose results must not depend on how the input is divided. */
final class FramingTarget implements Target {
  private static final int PACKET = PacketListener.PACKET_SIZE;
  private static final int SEED_PACKETS = 14;
  private static final int[] LONGEST_CHUNK = {3, 200, 700, 9000};

  /** Notes each packet and bare section. */
  private record Recorder(List<Object> seen) implements StreamListener {
    @Override
    public void onPackets(byte[] bytes, int offset, int length) {
      for (int at = offset; at < offset + length; at += PACKET) {
        seen.add(Bytes.of(bytes, at, PACKET).copy());
      }
    }

    @Override
    public void onBareSection(byte[] bytes, int offset, int length) {
      seen.add(Bytes.of(bytes, offset, length).copy());
    }
  }

  @Override
  public void run(byte[] input) {
    List<Bytes> whole = List.of(Bytes.of(input));
    List<Bytes> chunks = chunksOf(input);
    Expect.equal(framePackets(whole), framePackets(chunks), "packets");
    Expect.equal(frameSections(whole), frameSections(chunks), "bare sections");
    Expect.equal(demux(whole), demux(chunks), "sections");
  }

  /** Each chunk has an array of its own, so that a read beyond it throws or finds zeros. */
  private static List<Bytes> chunksOf(byte[] input) {
    var random = new Random(Arrays.hashCode(input));
    int longest = LONGEST_CHUNK[input.length % LONGEST_CHUNK.length];
    var chunks = new ArrayList<Bytes>();
    int at = 0;
    while (at < input.length) {
      int length = Math.min(random.nextInt(longest + 1), input.length - at);
      byte[] array = new byte[1 + length];
      System.arraycopy(input, at, array, 1, length);
      chunks.add(Bytes.of(array, 1, length));
      at += length;
    }
    return chunks;
  }

  private static List<Object> framePackets(List<Bytes> chunks) {
    var seen = new ArrayList<Object>();
    var framer = new PacketFramer(new Recorder(seen));
    chunks.forEach(chunk -> framer.feed(chunk.array(), chunk.offset(), chunk.length()));
    framer.finish();
    Expect.equal((long) seen.size(), framer.packetCount(), "the packet count");
    return List.of(framer.packetSize(), framer.discards().toMap(), seen);
  }

  private static List<Object> frameSections(List<Bytes> chunks) {
    var seen = new ArrayList<Object>();
    var framer = new SectionFramer(new Recorder(seen));
    chunks.forEach(chunk -> framer.feed(chunk.array(), chunk.offset(), chunk.length()));
    framer.finish();
    return List.of(framer.verifiedBytes(), framer.discards().toMap(), seen);
  }

  private static List<Object> demux(List<Bytes> chunks) {
    var seen = new ArrayList<Object>();
    var demux = new SectionDemux();
    demux.subscribe(
        SectionFilter.onEveryPid(),
        (pid, bytes, offset, length) ->
            seen.add(List.of(pid, demux.packetIndex(), Bytes.of(bytes, offset, length).copy())));
    demux.subscribe(0, new RepeatFilter(new TableAssembler(table -> seen.add(table.sections()))));
    chunks.forEach(feeder(demux));
    demux.finish();
    return List.of(demux.packetCount(), demux.skippedBytes(), demux.discards().toMap(), seen);
  }

  /** A buffer without an accessible array takes the way of a direct one. */
  private static Consumer<Bytes> feeder(SectionDemux demux) {
    return chunk -> {
      if (chunk.length() % 3 == 0) {
        demux.feed(
            ByteBuffer.wrap(chunk.array(), chunk.offset(), chunk.length()).asReadOnlyBuffer());
      } else {
        demux.feed(chunk.array(), chunk.offset(), chunk.length());
      }
    };
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    var seeds = new ArrayList<byte[]>();
    for (byte[] stream : Streams.all()) {
      seeds.add(spaced(stream, 0, 0));
      seeds.add(spaced(stream, 4, 0));
      seeds.add(spaced(stream, 0, 16));
      var bare = new ByteArrayOutputStream();
      Sections.someIn(stream).forEach(bare::writeBytes);
      seeds.add(bare.toByteArray());
    }
    return seeds;
  }

  /** Returns a stream's first packets, each with bytes before and after it. */
  private static byte[] spaced(byte[] stream, int before, int after) {
    var out = new ByteArrayOutputStream();
    for (int i = 0; i < Math.min(SEED_PACKETS, stream.length / PACKET); i++) {
      out.writeBytes(new byte[before]);
      out.write(stream, i * PACKET, PACKET);
      out.writeBytes(new byte[after]);
    }
    return out.toByteArray();
  }

  @Override
  public List<byte[]> seedsFrom(byte[] file) {
    return List.of(Arrays.copyOf(file, Math.min(file.length, 2 * SEED_PACKETS * PACKET)));
  }
}
