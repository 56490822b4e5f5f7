package dev.bitloom.streaming;

import dev.bitloom.transport.PacketSupplier;
import dev.bitloom.transport.SectionDemux;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;

/** Makes and takes apart streams for the tests. */
final class Streams {
  private Streams() {}

  static byte[] noise(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return bytes;
  }

  static StreamFormat format(StreamKind kind) {
    return switch (kind) {
      case PIPE -> StreamFormat.pipe();
      case ASYNCHRONOUS -> StreamFormat.asynchronous();
      case SYNCHRONOUS -> StreamFormat.synchronous(1_000_000);
      case SYNCHRONIZED -> StreamFormat.synchronizedData().withDataRate(1_000_000);
      case HIGHER_PROTOCOL -> StreamFormat.higherProtocol(2);
    };
  }

  static DataSupplier units(byte[] data) {
    return DataSupplier.of(new ByteArrayInputStream(data), 1000);
  }

  static byte[] build(StreamKind kind, byte[] data) {
    return new DataStreamBuilder(format(kind)).build(units(data)).toByteArray();
  }

  static List<byte[]> packets(PacketSupplier supplier) {
    var packets = new ArrayList<byte[]>();
    for (byte[] packet = new byte[188]; supplier.next(packet, 0); ) {
      packets.add(packet.clone());
    }
    return packets;
  }

  static int pid(byte[] stream, int at) {
    return (stream[at + 1] & 0x1F) << 8 | (stream[at + 2] & 0xFF);
  }

  static byte[] only(byte[] stream, IntPredicate pids) {
    var out = new ByteArrayOutputStream();
    for (int at = 0; at < stream.length; at += 188) {
      if (pids.test(pid(stream, at))) {
        out.write(stream, at, 188);
      }
    }
    return out.toByteArray();
  }

  static byte[] join(byte[] first, byte[] second) {
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    return both;
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Received(StreamReceiver receiver, byte[] data) {}

  static Received receive(StreamReceiver.Builder settings, byte[] stream) {
    var out = new ByteArrayOutputStream();
    var demux = new SectionDemux();
    StreamReceiver receiver = settings.build(demux, data -> out.writeBytes(data.data().toArray()));
    demux.feed(stream);
    receiver.finish();
    return new Received(receiver, out.toByteArray());
  }
}
