package dev.bitloom.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bitloom.carousel.CarouselReceiver;
import dev.bitloom.carousel.build.CarouselStream;
import dev.bitloom.carousel.build.Content;
import dev.bitloom.carousel.build.ObjectCarouselBuilder;
import dev.bitloom.flow.DataInserter;
import dev.bitloom.flow.DataPackets;
import dev.bitloom.flow.DataServer;
import dev.bitloom.flow.FlowDiscard;
import dev.bitloom.flow.RequestEncoder;
import dev.bitloom.streaming.DataStreamBuilder;
import dev.bitloom.streaming.DataSupplier;
import dev.bitloom.streaming.StreamFormat;
import dev.bitloom.streaming.StreamReceiver;
import dev.bitloom.testsupport.Hex;
import dev.bitloom.transport.DemuxDiscard;
import dev.bitloom.transport.Multiplexer;
import dev.bitloom.transport.SectionDemux;
import dev.bitloom.transport.StreamListener;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

/** Whole links over loopback UDP. Each ends on its result; time limits only stop a failure. */
class LoopbackTest {
  private static final Duration LIMIT = Duration.ofMinutes(2);
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private static byte[] noise(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    return bytes;
  }

  private static <T> Future<T> start(Callable<T> work) {
    var task = new FutureTask<>(work);
    var thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static Future<?> serve(UdpDataServer server) {
    return start(
        () -> {
          server.serve(LIMIT);
          return true;
        });
  }

  @Test
  void receiverGetsEveryFileOfCarouselPlayedWithLoss() throws Exception {
    Map<String, byte[]> files =
        Map.of(
            "index.html",
            noise(900),
            "img/a.png",
            noise(90_000),
            "img/b.png",
            noise(30_000),
            "empty",
            noise(0));
    var builder = new ObjectCarouselBuilder();
    files.forEach((name, bytes) -> builder.addFile(name, Content.of(bytes)));
    byte[] cycle = new CarouselStream(builder.build()).multiplexer().toByteArray();
    var demux = new SectionDemux();
    var receiver = new CarouselReceiver(demux);
    var complete = new AtomicBoolean();

    try (Input input = Input.listen(UdpAddress.of(new InetSocketAddress(LOOPBACK, 0)))) {
      var address = UdpAddress.of(input.localAddress().orElseThrow());
      Future<Boolean> playing = start(() -> playWithLoss(cycle, address, complete));
      StreamListener untilComplete =
          (bytes, offset, length) -> {
            demux.feed(bytes, offset, length);
            if (receiver.objectCarousels().stream().anyMatch(carousel -> carousel.isComplete())) {
              complete.set(true);
              input.stop();
            }
          };
      input.limitTime(LIMIT).read(untilComplete);
      complete.set(true);
      playing.get();
    }

    var tree = receiver.objectCarousels().get(0).tree();
    assertThat(tree.files()).hasSize(files.size());
    files.forEach(
        (name, bytes) ->
            assertThat(tree.find(name).orElseThrow().content().toArray()).isEqualTo(bytes));
    assertThat(demux.discards().count(DemuxDiscard.CONTINUITY_GAP)).isPositive();
  }

  /** Loses one datagram's worth in twenty. */
  private static boolean playWithLoss(byte[] cycle, UdpAddress address, AtomicBoolean complete)
      throws IOException {
    var random = new Random(1);
    try (var sender = UdpSender.to(address, 20_000_000).open()) {
      for (long sent = 0; !complete.get(); sent += 7) {
        boolean lost = random.nextInt(20) == 0;
        for (int i = 0; i < 7 && !lost; i++) {
          sender.onPacket(cycle, (int) ((sent + i) * 188 % cycle.length));
        }
      }
    }
    return true;
  }

  @Test
  void dataArrivesWholeInTheNullPacketsPlaces() throws Exception {
    byte[] data = noise(200_000);
    var source = new DataStreamBuilder(StreamFormat.asynchronous()).pid(0x300);
    int dataPackets = 0;
    for (var packets = DataPackets.of(source.build(DataSupplier.of(List.of(data))));
        packets.next(new byte[188], 0); ) {
      dataPackets++;
    }
    DataServer server =
        DataServer.builder()
            .session(0x200, DataPackets.of(source.build(DataSupplier.of(List.of(data)))))
            .build();
    Multiplexer programme =
        new DataStreamBuilder(StreamFormat.synchronous(1_000_000))
            .build(DataSupplier.of(List.of(noise(300_000))));
    byte[] main = programme.toByteArray();
    var out = new ByteArrayOutputStream();

    try (UdpPort serverPort = UdpPort.loopback(0);
        UdpPort multiplexerPort = UdpPort.loopback(0)) {
      Future<?> serving = serve(new UdpDataServer(serverPort, multiplexerPort.address(), server));
      var settings = DataInserter.builder(0x200).bufferSize(64).timeout(LIMIT);
      var link =
          new UdpDataInserter(
              multiplexerPort,
              serverPort.address(),
              settings,
              (bytes, at) -> out.write(bytes, at, 188));
      for (int at = 0; at < main.length; at += 188) {
        link.waitForData(link.inserter().insertedCount() < dataPackets ? LIMIT : Duration.ZERO)
            .onPacket(main, at);
      }
      serving.get();
      assertThat(link.inserter().discards().total()).isZero();
    }

    byte[] filled = out.toByteArray();
    assertThat(filled).hasSameSizeAs(main);
    int nulls = 0;
    for (int at = 0; at < main.length; at += 188) {
      if (pid(main, at) == 0x1FFF && nulls++ < dataPackets) {
        assertThat(pid(filled, at)).isEqualTo(0x300);
      } else {
        assertThat(Arrays.mismatch(main, at, at + 188, filled, at, at + 188)).isEqualTo(-1);
      }
    }
    var received = new ByteArrayOutputStream();
    var demux = new SectionDemux();
    StreamReceiver.builder()
        .pid(0x300)
        .build(demux, part -> received.writeBytes(part.data().toArray()));
    demux.feed(filled);
    assertThat(received.toByteArray()).isEqualTo(data);
  }

  private static int pid(byte[] stream, int at) {
    return ByteBuffer.wrap(stream).getShort(at + 1) & 0x1FFF;
  }

  @Test
  void serverAnswersItsPeerAndNotWhoeverAsked() throws Exception {
    byte[] request = new byte[188];
    new RequestEncoder(0x200, (bytes, at) -> System.arraycopy(bytes, at, request, 0, 188))
        .request(1000);
    DataServer server =
        DataServer.builder().session(0x200, (bytes, at) -> true).maxRequest(3).build();
    try (UdpPort port = UdpPort.loopback(0);
        var peer = new DatagramSocket(0, LOOPBACK);
        UdpPort asker = UdpPort.loopback(0)) {
      var link =
          new UdpDataServer(
              port, UdpAddress.of((InetSocketAddress) peer.getLocalSocketAddress()), server);
      Future<?> serving = serve(link);
      asker.send(ByteBuffer.wrap(request, 0, 100), port.address().socketAddress());
      asker.send(ByteBuffer.wrap(request), port.address().socketAddress());
      var reply = new DatagramPacket(new byte[2000], 2000);
      peer.setSoTimeout((int) LIMIT.toMillis());
      peer.receive(reply);
      link.stop();
      serving.get();

      assertThat(reply.getLength()).isEqualTo(3 * 188);
      assertThat(asker.receive(ByteBuffer.allocate(2000))).isNull();
      assertThat(server.discards().count(FlowDiscard.REQUEST_TOO_LARGE)).isOne();
    }
  }

  @Test
  void inserterTakesDataFromItsServersHostOnly() throws IOException {
    byte[] nullPacket = Arrays.copyOf(Hex.bytes("471FFF10"), 188);
    byte[] wanted = Arrays.copyOf(Hex.bytes("47030010"), 188);
    byte[] stray = Arrays.copyOf(Hex.bytes("47030110"), 188);
    var out = new ByteArrayOutputStream();
    try (UdpPort stranger = secondLoopbackHost();
        UdpPort server = UdpPort.loopback(0);
        UdpPort port = UdpPort.loopback(0)) {
      var link =
          new UdpDataInserter(
              port,
              server.address(),
              DataInserter.builder(0x200),
              (bytes, at) -> out.write(bytes, at, 188));
      stranger.send(ByteBuffer.wrap(stray), port.address().socketAddress());
      port.await(LIMIT.toNanos());
      server.send(ByteBuffer.wrap(wanted), port.address().socketAddress());
      link.waitForData(LIMIT).onPacket(nullPacket, 0);

      assertThat(out.toByteArray()).isEqualTo(wanted);
      assertThat(link.inserter().discards().count(FlowDiscard.FOREIGN_SENDER)).isOne();
    }
  }

  private static UdpPort secondLoopbackHost() {
    try {
      return UdpPort.bind(UdpAddress.parse("udp://127.0.0.2:0"));
    } catch (IOException e) {
      return Assumptions.abort("this system has one loopback address");
    }
  }

  @Test
  void peerMustBeAnotherPort() throws IOException {
    try (UdpPort port = UdpPort.loopback(0)) {
      DataServer server = DataServer.builder().build();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new UdpDataServer(port, port.address(), server));
    }
  }
}
