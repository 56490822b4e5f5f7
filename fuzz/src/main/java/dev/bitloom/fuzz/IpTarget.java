package dev.bitloom.fuzz;

import dev.bitloom.ipmac.Address;
import dev.bitloom.ipmac.IntReceiver;
import dev.bitloom.mpe.MpeFormat;
import dev.bitloom.mpe.MpeReceiver;
import dev.bitloom.signalling.SignallingReceiver;
import dev.bitloom.transport.SectionDemux;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Signalling, the INT and MPE. The input is a script. */
final class IpTarget implements Target {
  private static final List<Address> ADDRESSES =
      Stream.of("239.1.1.1", "ff3e::1", "01:00:5e:01:01:01", "0.0.0.0")
          .map(Address::parse)
          .toList();

  @Override
  public void run(byte[] input) {
    var demux = new SectionDemux();
    try (var signalling = new SignallingReceiver(demux);
        var ints = IntReceiver.builder().everyPid().signalling(signalling).build(demux);
        var all =
            MpeReceiver.builder()
                .signalling(signalling)
                .everyPid()
                .maxReassemblyBytes(1 << 16)
                .build(demux, Getters::callAll);
        var located =
            MpeReceiver.builder()
                .signalling(signalling)
                .address(ADDRESSES.get(0))
                .locatedBy(ints)
                .build(demux, Getters::callAll)) {
      Script.play(input, demux, () -> resolve(ints));
      demux.finish();
      resolve(ints);
      Getters.callAll(signalling, ints, all, located);
    }
  }

  private static void resolve(IntReceiver ints) {
    for (Address address : ADDRESSES) {
      Getters.callAll(ints.routes(address));
    }
    Getters.callAll(ints.routes(ADDRESSES.get(0).withSource(ADDRESSES.get(3))));
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    return List.of(
        Script.of(Streams.mpe(MpeFormat.DEFAULT)),
        Script.of(Streams.mpe(MpeFormat.DEFAULT.withLlcSnap(true).withChecksum(true))),
        Script.of(Streams.mpe(MpeFormat.DEFAULT), Streams.dataCarousel(1)),
        Script.of(0x100, Sections.samples()));
  }

  @Override
  public List<byte[]> seedsFrom(byte[] file) throws IOException {
    return Script.excerptsOf(file);
  }
}
