package dev.bitloom.streaming;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.signalling.Service;
import dev.bitloom.signalling.SignallingReceiver;
import dev.bitloom.syntax.mpeg.TransportPacketView;
import dev.bitloom.transport.DecoderBuffers;
import dev.bitloom.transport.DecoderModel;
import dev.bitloom.transport.SectionDemux;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DataStreamBuilderTest {
  private static String tablesOn(int pid, byte[] stream) {
    return Bytes.of(Streams.only(stream, each -> each == pid), 0, 188).toString();
  }

  @Test
  void announcesEachKindInTheSdtAndThePmt() {
    int[] ids = {1, 2, 3, 4, 9};
    int i = 0;
    for (StreamKind kind : StreamKind.values()) {
      byte[] stream = Streams.build(kind, new byte[10]);
      String id = "%04x".formatted(ids[i++]);
      assertThat(tablesOn(0x11, stream))
          .contains(
              kind == StreamKind.HIGHER_PROTOCOL
                  ? "6409000901012f756e6400"
                  : "6408" + id + "0100756e6400");
      String pcrPid = kind.isTimed() ? "e101" : "ffff";
      String type = kind == StreamKind.PIPE ? "80" : "06";
      assertThat(tablesOn(0x100, stream))
          .contains(pcrPid + "f000" + type + "e101f007" + "520101" + "6602" + id);
    }
  }

  @Test
  void statesTheDecoderModelInBothTablesAndKeepsIt() {
    for (StreamKind kind : StreamKind.values()) {
      byte[] stream =
          new DataStreamBuilder(Streams.format(kind))
              .bitRate(8_000_000)
              .maximumBitRate(1_600_399)
              .smoothingBuffer(2000, 1_200_000)
              .build(Streams.units(Streams.noise(50_000)))
              .toByteArray();
      String descriptors = "0e03c00fa0" + "1006c00bb8c007d0";
      assertThat(tablesOn(0x100, stream)).contains(descriptors);
      assertThat(tablesOn(0x11, stream)).contains(descriptors);

      var model = new DecoderModel(DecoderBuffers.of(1_600_000, 2000, 1_200_000));
      var packet = new TransportPacketView();
      for (int at = 0; at < stream.length; at += 188) {
        if (packet.wrap(stream, at, 188).pid() == 0x101) {
          assertThat(model.accept(at * 1000L, (at + 188) * 1000L, packet.payload().length()))
              .isEqualTo(DecoderModel.Outcome.FITS);
        }
      }
      assertThat(model.mainBufferPeak()).isPositive();
    }
  }

  @Test
  void whatIsNotRefusedArrivesBeforeItsTimeStamp() {
    var random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < 150; i++) {
      int bitRate = 100_000 + random.nextInt(random.nextBoolean() ? 400_000 : 4_000_000);
      int limit = bitRate / 4 + random.nextInt(bitRate);
      long dataRate = (long) (Math.min(bitRate, limit) * (0.3 + 0.65 * random.nextDouble()));
      var builder = new DataStreamBuilder(StreamFormat.synchronous(dataRate)).bitRate(bitRate);
      switch (i % 4) {
        case 1 -> builder.maximumBitRate(limit);
        case 2 -> builder.smoothingBuffer(184 + random.nextInt(2500), limit);
        case 3 ->
            builder
                .maximumBitRate(limit + limit / 8)
                .smoothingBuffer(184 << random.nextInt(4), limit);
        default -> {}
      }
      byte[] stream;
      try {
        stream = builder.build(Streams.units(Streams.noise(200_000 + i))).toByteArray();
      } catch (IllegalArgumentException refused) {
        continue;
      }
      accepted++;
      assertThat(leads(stream, bitRate)).as("case %d", i).allMatch(lead -> lead > 0);
    }
    assertThat(accepted).isGreaterThan(75);
  }

  @Test
  void synchronousDataFitsTheRecommendedBufferAndHasItsClock() {
    byte[] stream = Streams.build(StreamKind.SYNCHRONOUS, Streams.noise(100_000));
    // What is held when a PES packet has come: all of it, and what goes out before it.
    assertThat(leads(stream, 2_000_000)).allMatch(lead -> 1449 + lead * 125_000 < 4800);

    var demux = new SectionDemux();
    var signalling = new SignallingReceiver(demux);
    var clock = new ArrayList<Long>();
    var receiver =
        StreamReceiver.builder()
            .signalling(signalling)
            .build(
                demux,
                new DataListener() {
                  @Override
                  public void onData(StreamData data) {}

                  @Override
                  public void onClock(int pid, long pcr, boolean newTimeBase) {
                    clock.add(pcr);
                  }
                });
    demux.feed(stream);

    assertThat(signalling.services()).extracting(Service::name).containsExactly("Data");
    assertThat(receiver.streams().get(0).pcrPid()).hasValue(0x101);
    assertThat(clock).hasSizeGreaterThan(19);
    for (int i = 1; i < clock.size(); i++) {
      assertThat(clock.get(i) - clock.get(i - 1)).isBetween(1L, 40 * 27_000L);
    }
  }

  @Test
  void refusesDataThatCannotBeInTime() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> new DataStreamBuilder(StreamFormat.synchronous(1_950_000)).build(unit -> false))
        .withMessageContaining("needs 2024016 bit/s");
    DataSupplier tooDense = Streams.units(new byte[500_000]).every(Duration.ofMillis(1));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                new DataStreamBuilder(StreamFormat.synchronizedData())
                    .build(tooDense)
                    .toByteArray())
        .withMessageContaining("after its time stamp");
  }

  /** Returns the seconds from the arrival of each PES packet's last byte to its time stamp. */
  private static List<Double> leads(byte[] stream, long bitRate) {
    var leads = new ArrayList<Double>();
    var demux = new SectionDemux();
    demux.subscribePackets(
        0x101,
        new StreamDecoder(
            0x101,
            StreamKind.SYNCHRONOUS,
            data -> leads.add(data.time() / 27e6 - (demux.packetIndex() + 1) * 1504.0 / bitRate)));
    demux.feed(stream);
    assertThat(leads).isNotEmpty();
    return leads;
  }
}
