package dev.bitloom.streaming;

import static dev.bitloom.streaming.Streams.noise;
import static dev.bitloom.streaming.Streams.only;
import static dev.bitloom.streaming.Streams.receive;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.bitloom.streaming.DataStream.Evidence;
import dev.bitloom.testsupport.Corpus;
import dev.bitloom.testsupport.Hex;
import dev.bitloom.transport.Multiplexer;
import dev.bitloom.transport.SectionDemux;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StreamReceiverTest {
  @Test
  void getsEachKindAndSizeBackWithOrWithoutSignalling() {
    for (StreamKind kind : StreamKind.values()) {
      for (int size : new int[] {1, 2, 15, 16, 178, 184, 1000, 1001, 1472, 70_000}) {
        byte[] stream = Streams.build(kind, noise(size));
        var signalled = receive(StreamReceiver.builder(), stream);
        assertThat(signalled.data()).as("%s of %d", kind, size).isEqualTo(noise(size));
        assertThat(signalled.receiver().streams())
            .extracting(DataStream::kind)
            .containsExactly(kind);
        assertThat(signalled.receiver().decoder(0x101).orElseThrow().payloadDiscards().total())
            .isZero();

        var bare = receive(StreamReceiver.builder(), only(stream, pid -> pid > 0x100));
        assertThat(bare.data()).as("bare %s of %d", kind, size).isEqualTo(noise(size));
        assertThat(bare.receiver().streams().get(0).evidence())
            .isEqualTo(kind == StreamKind.PIPE ? Evidence.GUESS : Evidence.CONTENT);
      }
    }
  }

  @Test
  void loopsWithNoLoss() {
    for (StreamKind kind : StreamKind.values()) {
      for (int size : new int[] {1, 5000}) {
        byte[] stream = Streams.build(kind, noise(size));
        var twice = receive(StreamReceiver.builder(), Streams.join(stream, stream));
        assertThat(twice.data()).isEqualTo(Streams.join(noise(size), noise(size)));
        assertThat(twice.receiver().decoder(0x101).orElseThrow().payloadDiscards().total())
            .isZero();
      }
    }
  }

  @Test
  void keepsDataThatComesBeforeItsAnnouncement() {
    var format = StreamFormat.pipe().withSharedPackets(false);
    byte[] stream = new DataStreamBuilder(format).build(Streams.units(noise(50_000))).toByteArray();
    byte[] late =
        Streams.join(only(stream, pid -> pid == 0x101), only(stream, pid -> pid != 0x101));

    assertThat(receive(StreamReceiver.builder(), late).data()).isEqualTo(noise(50_000));

    var cramped = receive(StreamReceiver.builder().backlog(64), late);
    assertThat(noise(50_000)).endsWith(cramped.data());
    assertThat(cramped.receiver().decoder(0x101).orElseThrow().discards().toMap())
        .isEqualTo(Map.of(StreamDiscard.BEFORE_STREAM_WAS_FOUND, 304L - 64));
  }

  @Test
  void guessesLongPipeBeforeTheBacklogOverflows() {
    byte[] bare = only(Streams.build(StreamKind.PIPE, noise(50_000)), pid -> pid == 0x101);
    assertThat(receive(StreamReceiver.builder().backlog(64), bare).data()).isEqualTo(noise(50_000));
  }

  @Test
  void choosesByPidOrKindAndLimitsTheStreams() {
    byte[] timed =
        new DataStreamBuilder(Streams.format(StreamKind.SYNCHRONOUS))
            .pid(0x200)
            .build(Streams.units(noise(700)))
            .toByteArray();
    byte[] both =
        only(
            Streams.join(Streams.build(StreamKind.HIGHER_PROTOCOL, noise(600)), timed),
            pid -> pid > 0x100);

    assertThat(receive(StreamReceiver.builder().pid(0x200), both).data()).isEqualTo(noise(700));
    assertThat(receive(StreamReceiver.builder().kind(StreamKind.HIGHER_PROTOCOL), both).data())
        .isEqualTo(noise(600));
    var limited = receive(StreamReceiver.builder().maxStreams(1), both);
    assertThat(limited.data()).isEqualTo(noise(600));
    assertThat(limited.receiver().discards().toMap())
        .isEqualTo(Map.of(StreamDiscard.TOO_MANY_STREAMS, 1L));
  }

  @Test
  void hearsNothingOnceClosed() {
    var demux = new SectionDemux();
    var receiver = new StreamReceiver(demux, data -> {});
    receiver.close();
    demux.feed(Streams.build(StreamKind.ASYNCHRONOUS, noise(100)));
    assertThat(receiver.streams()).isEmpty();
    assertThat(demux.sectionCount()).isZero();
  }

  @Test
  void findsNothingInBroadcastsThatHaveNoDataStream() throws Exception {
    for (String name :
        List.of("hbbtv-service", "hotbird-object-carousel", "mpe-udp", "si-tables")) {
      assertThat(
              receive(StreamReceiver.builder(), Corpus.bytes("captures/" + name + ".ts"))
                  .receiver()
                  .streams())
          .as(name)
          .isEmpty();
    }
  }

  @Test
  void joinsFramesAcrossPacketsAndFindsTheNextAfterLoss() {
    List<byte[]> sent =
        List.of(
            Hex.bytes("A5 03 01"),
            Hex.bytes("A5 07 0202020202"),
            Hex.bytes("A5 02"),
            Hex.bytes("A5 09 03030303030303"),
            Hex.bytes("A5 03 04"));
    var format = StreamFormat.higherProtocol(2).withMaxDataSize(5);
    List<byte[]> packets = Streams.packets(new StreamEncoder(format, 0x101, DataSupplier.of(sent)));
    FrameSyntax syntax =
        (bytes, at, available) ->
            bytes[at] != (byte) 0xA5
                ? FrameSyntax.NO_FRAME
                : available < 2 ? FrameSyntax.NEEDS_MORE : bytes[at + 1];
    var frames = new ArrayList<byte[]>();
    var assembler = new FrameAssembler(syntax, 9, frame -> frames.add(frame.toArray()));

    var whole = new StreamDecoder(0x101, StreamKind.HIGHER_PROTOCOL, assembler);
    packets.forEach(packet -> whole.onPacket(packet, 0));
    assertThat(frames).containsExactlyElementsOf(sent);

    frames.clear();
    packets.remove(3);
    var lossy = new StreamDecoder(0x101, StreamKind.HIGHER_PROTOCOL, assembler);
    packets.forEach(packet -> lossy.onPacket(packet, 0));
    assertThat(frames).containsExactly(sent.get(0), sent.get(1), sent.get(2), sent.get(4));
    assertThat(assembler.discards().toMap())
        .isEqualTo(
            Map.of(StreamDiscard.INCOMPLETE_FRAME, 1L, StreamDiscard.BYTE_OUTSIDE_FRAME, 1L));
    assertThat(
            receive(
                    StreamReceiver.builder(),
                    Streams.build(StreamKind.HIGHER_PROTOCOL, new byte[1]))
                .receiver()
                .streams()
                .get(0)
                .higherProtocolId())
        .hasValue(2);
  }

  @Test
  void damageNeverThrowsOrAddsData() {
    var random = new Random(2);
    for (StreamKind kind : StreamKind.values()) {
      byte[] stream = Streams.build(kind, noise(5000));
      for (int i = 0; i < 100; i++) {
        byte[] damaged = Arrays.copyOf(stream, stream.length);
        for (int j = 0; j < 20; j++) {
          damaged[random.nextInt(stream.length / 188) * 188 + 1 + random.nextInt(26)] =
              (byte) random.nextInt();
        }
        assertThat(receive(StreamReceiver.builder(), damaged).data().length)
            .isLessThan(stream.length);
      }
    }
  }

  @Test
  void steadyStateAllocatesNothing() {
    byte[] data = noise(3000);
    byte[] packet = new byte[188];
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (StreamKind kind : StreamKind.values()) {
      Multiplexer multiplexer =
          new DataStreamBuilder(Streams.format(kind))
              .build(unit -> unit.data(data, 0, data.length) != null);
      var demux = new SectionDemux();
      long[] received = {0};
      new StreamReceiver(demux, part -> received[0] += part.data().length());
      long allocated = 0;
      for (int round = 0; round < 2; round++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < 40_000; i++) {
          multiplexer.next(packet, 0);
          demux.onPacket(packet, 0);
        }
        allocated = threads.getCurrentThreadAllocatedBytes() - before;
      }
      assertThat(received[0]).isGreaterThan(5_000_000);
      assertThat(allocated)
          .as("%s", kind)
          .isLessThan(4000); // The JVM's own work may take a few bytes.
    }
  }
}
