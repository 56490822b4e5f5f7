package dev.bitloom.fuzz;

import dev.bitloom.carousel.CarouselLimits;
import dev.bitloom.inspect.Inspector;
import dev.bitloom.transport.PacketListener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The inspector, which runs all receivers at once. The input is a script. */
final class InspectTarget implements Target {
  private static final CarouselLimits LIMITS = CarouselLimits.defaults().withMaxMemory(32 << 20);

  @Override
  public void run(byte[] input) {
    Inspector inspector = Inspector.builder().carouselLimits(LIMITS).build();
    Script.play(
        input,
        (bytes, offset) -> inspector.onPackets(bytes, offset, PacketListener.PACKET_SIZE),
        () -> {});
    Getters.callAll(inspector.finish());
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    var seeds = new ArrayList<byte[]>();
    for (Target part :
        List.of(new CarouselTarget(), new IpTarget(), new SsuTarget(), new StreamingTarget())) {
      seeds.addAll(part.seeds());
    }
    return seeds;
  }

  @Override
  public List<byte[]> seedsFrom(byte[] file) throws IOException {
    return Script.excerptsOf(file);
  }
}
