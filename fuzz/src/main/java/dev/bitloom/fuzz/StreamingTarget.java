package dev.bitloom.fuzz;

import dev.bitloom.flow.DataInserter;
import dev.bitloom.flow.DataServer;
import dev.bitloom.flow.RequestEncoder;
import dev.bitloom.streaming.DataStreamBuilder;
import dev.bitloom.streaming.DataSupplier;
import dev.bitloom.streaming.StreamData;
import dev.bitloom.streaming.StreamDecoder;
import dev.bitloom.streaming.StreamFormat;
import dev.bitloom.streaming.StreamKind;
import dev.bitloom.streaming.StreamReceiver;
import dev.bitloom.transport.PacketListener;
import dev.bitloom.transport.PesAssembler;
import dev.bitloom.transport.SectionDemux;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** PES, pipes and data streams, and both ends of SMPTE 325M. The input is a script. */
final class StreamingTarget implements Target {
  private static final List<StreamKind> KINDS = List.of(StreamKind.values());
  private static final int DATA_PID = DataStreamBuilder.DEFAULT_PID;
  private static final int SESSION_PID = 0x200;
  private static final int MAX_REQUEST = 50;

  @Override
  public void run(byte[] input) {
    receive(input);
    serve(input);
    insert(input);
  }

  private static void receive(byte[] input) {
    var demux = new SectionDemux();
    var receiver = StreamReceiver.builder().backlog(64).build(demux, StreamingTarget::read);
    StreamKind kind = KINDS.get(input.length % KINDS.size());
    var decoder = new StreamDecoder(DATA_PID, kind, StreamingTarget::read);
    var assembler = new PesAssembler((bytes, offset, length) -> {});
    demux.subscribePackets(DATA_PID, decoder);
    demux.subscribePackets(DATA_PID, assembler);
    Script.play(input, demux, decoder::finish);
    demux.finish();
    receiver.finish();
    decoder.finish();
    assembler.finish();
    Getters.callAll(receiver, decoder);
  }

  private static void read(StreamData data) {
    Getters.callAll(data);
  }

  private static void serve(byte[] input) {
    var server =
        DataServer.builder()
            .session(SESSION_PID, (bytes, offset) -> true)
            .maxRequest(MAX_REQUEST)
            .build();
    byte[] reply = new byte[PacketListener.PACKET_SIZE];
    PacketListener requests =
        (bytes, offset) -> {
          server.onPacket(bytes, offset);
          for (int sent = 1; server.nextReply(reply, 0); sent++) {
            Expect.that(sent <= MAX_REQUEST, "a reply is within the limit");
          }
        };
    Script.play(input, requests, () -> {});
  }

  /** Each packet comes from the server, and then in the main stream. */
  private static void insert(byte[] input) {
    var now = new AtomicLong();
    var surplus = new AtomicLong();
    var inserter =
        DataInserter.builder(SESSION_PID)
            .bufferSize(8)
            .build((bytes, offset) -> {}, (bytes, offset) -> surplus.incrementAndGet());
    PacketListener both =
        (bytes, offset) -> {
          inserter.onData(bytes, offset);
          inserter.advanceTo(now.get());
          inserter.onPacket(bytes, offset);
          Expect.equal(0L, surplus.decrementAndGet(), "packets out, less packets in");
        };
    Script.play(input, both, () -> now.addAndGet(TimeUnit.SECONDS.toNanos(1)));
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    var seeds = new ArrayList<byte[]>();
    for (byte[] stream : dataStreams()) {
      seeds.add(Script.ofPackets(stream));
      seeds.add(Script.join(Script.of(stream), Script.ofPackets(stream)));
    }
    var requests = new ByteArrayOutputStream();
    var encoder =
        new RequestEncoder(
            SESSION_PID,
            (bytes, offset) -> requests.write(bytes, offset, PacketListener.PACKET_SIZE));
    encoder.request(3);
    encoder.request(1000);
    seeds.add(Script.of(requests.toByteArray()));
    seeds.add(Script.ofPackets(requests.toByteArray()));
    return seeds;
  }

  /** Returns a short stream of each kind. */
  static List<byte[]> dataStreams() {
    List<byte[]> units = List.of(new byte[20], new byte[250], new byte[3], new byte[8]);
    return List.of(
        build(StreamFormat.pipe(), DataSupplier.of(units)),
        build(StreamFormat.asynchronous(), DataSupplier.of(units)),
        build(StreamFormat.synchronous(64_000), DataSupplier.of(units)),
        build(StreamFormat.higherProtocol(1), DataSupplier.of(units)),
        build(
            StreamFormat.synchronizedData(), DataSupplier.of(units).every(Duration.ofMillis(20))));
  }

  private static byte[] build(StreamFormat format, DataSupplier data) {
    return new DataStreamBuilder(format).build(data).toByteArray();
  }

  @Override
  public List<byte[]> seedsFrom(byte[] file) {
    return List.of(Script.ofPackets(file));
  }
}
