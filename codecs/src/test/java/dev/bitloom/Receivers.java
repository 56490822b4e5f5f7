package dev.bitloom;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.carousel.CarouselListener;
import dev.bitloom.carousel.CarouselObject;
import dev.bitloom.carousel.CarouselReceiver;
import dev.bitloom.carousel.DataGroup;
import dev.bitloom.carousel.ObjectCarousel;
import dev.bitloom.carousel.StreamEvent;
import dev.bitloom.ipmac.IntReceiver;
import dev.bitloom.mpe.MpeReceiver;
import dev.bitloom.signalling.Service;
import dev.bitloom.signalling.SignallingReceiver;
import dev.bitloom.ssu.UpdateReceiver;
import dev.bitloom.streaming.StreamReceiver;
import dev.bitloom.transport.Discards;
import dev.bitloom.transport.SectionDemux;
import java.util.EnumSet;
import java.util.Set;

/** Every receiver on one demux, with listeners that count their calls and may then throw. */
final class Receivers {
  enum Call {
    SERVICE,
    FILE,
    EVENT,
    DATAGRAM,
    PLATFORM,
    UPDATE,
    DATA
  }

  static final class ListenerFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  final Discards<Call> calls = new Discards<>(Call.values());
  final Set<Call> throwing = EnumSet.noneOf(Call.class);
  final SectionDemux demux = new SectionDemux();
  final SignallingReceiver signalling = new SignallingReceiver(demux);
  final CarouselReceiver carousels;
  final IntReceiver ints;
  final MpeReceiver mpe;
  final UpdateReceiver updates;
  final StreamReceiver streams;

  Receivers() {
    signalling.addListener(service -> hear(Call.SERVICE));
    carousels =
        CarouselReceiver.builder().signalling(signalling).listener(new Files()).build(demux);
    ints = IntReceiver.builder().signalling(signalling).build(demux);
    ints.addListener(table -> hear(Call.PLATFORM));
    mpe =
        MpeReceiver.builder().signalling(signalling).build(demux, datagram -> hear(Call.DATAGRAM));
    updates =
        UpdateReceiver.builder()
            .signalling(signalling)
            .downloadAll()
            .listener(() -> hear(Call.UPDATE))
            .build(demux);
    streams =
        StreamReceiver.builder()
            .signalling(signalling)
            .backlog(64)
            .build(demux, data -> hear(Call.DATA));
  }

  /** Asserts that each receiver holds just what a version of the {@link Broadcast} has. */
  void assertAt(int version) {
    assertThat(signalling.services())
        .extracting(Service::name)
        .containsExactly("Service " + version);
    var tree = carousels.objectCarousels().get(0).tree();
    assertThat(tree.files())
        .extracting(CarouselObject::path)
        .containsExactlyInAnyOrder("index.html", "folder" + version + "/file" + version);
    assertThat(tree.find("index.html").orElseThrow().content().toUtf8())
        .isEqualTo("version " + version);
    assertThat(ints.platform(4).orElseThrow().tables())
        .extracting(table -> table.names().get("eng"))
        .containsExactly("Platform " + version);
    assertThat(updates.offers()).hasSize(2);
    assertThat(updates.offers().get(0).names().get(0).name()).isEqualTo("Update " + version);
    DataGroup group = updates.offers().get(1).group().orElseThrow();
    assertThat(group.isComplete()).isTrue();
    assertThat(group.modules().get(0).version()).isEqualTo(version % 256);
  }

  private void hear(Call call) {
    calls.add(call);
    if (throwing.contains(call)) {
      throw new ListenerFailure();
    }
  }

  private final class Files implements CarouselListener {
    @Override
    public void onAdded(ObjectCarousel carousel, CarouselObject object) {
      hear(Call.FILE);
    }

    @Override
    public void onStreamEvent(StreamEvent event) {
      hear(Call.EVENT);
    }
  }
}
