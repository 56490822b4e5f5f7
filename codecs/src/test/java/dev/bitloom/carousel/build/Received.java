package dev.bitloom.carousel.build;

import dev.bitloom.carousel.CarouselListener;
import dev.bitloom.carousel.CarouselReceiver;
import dev.bitloom.carousel.DataCarousel;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.transport.Packetizer;
import dev.bitloom.transport.Packing;
import dev.bitloom.transport.SectionDemux;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Our receiver, fed with what the builders made. */
final class Received {
  static final int PID = 0x101;

  final SectionDemux demux = new SectionDemux();
  final CarouselReceiver receiver;
  private final Packetizer packetizer = new Packetizer(PID, Packing.PACKED, demux);

  Received(CarouselListener listener) {
    receiver = new CarouselReceiver(demux, listener);
  }

  static Received of(CarouselStream stream) {
    var received = new Received(new CarouselListener() {});
    stream.multiplexer().sendTo(received.demux);
    received.demux.finish();
    return received;
  }

  void send(List<byte[]> sections) {
    sections.forEach(packetizer::write);
    packetizer.flush();
  }

  /** Returns the whole files of the one carousel, by path. */
  Map<String, Bytes> files() {
    var files = new TreeMap<String, Bytes>();
    receiver
        .objectCarousels()
        .forEach(c -> c.tree().files().forEach(f -> files.put(f.path(), f.content())));
    for (DataCarousel carousel : receiver.dataCarousels()) {
      carousel
          .files()
          .forEach(f -> f.content().ifPresent(bytes -> files.put(f.name().orElseThrow(), bytes)));
    }
    return files;
  }
}
