package dev.bitloom;

import dev.bitloom.carousel.build.BuiltCarousel;
import dev.bitloom.carousel.build.CarouselState;
import dev.bitloom.carousel.build.Content;
import dev.bitloom.carousel.build.ObjectCarouselBuilder;
import dev.bitloom.ipmac.IntBuilder;
import dev.bitloom.ipmac.StreamLocation;
import dev.bitloom.ipmac.Target;
import dev.bitloom.mpe.DatagramSupplier;
import dev.bitloom.mpe.MpeDatagram;
import dev.bitloom.mpe.MpeFormat;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.signalling.ServiceBuilder;
import dev.bitloom.signalling.SignallingBuilder;
import dev.bitloom.ssu.Campaign;
import dev.bitloom.ssu.CampaignBuilder;
import dev.bitloom.streaming.DataSupplier;
import dev.bitloom.streaming.StreamEncoder;
import dev.bitloom.streaming.StreamFormat;
import dev.bitloom.syntax.dsmcc.NptReferenceDescriptorWriter;
import dev.bitloom.syntax.dsmcc.StreamDescriptorSectionWriter;
import dev.bitloom.syntax.dsmcc.StreamEventDescriptorWriter;
import dev.bitloom.syntax.dvb.SystemSoftwareUpdateInfoWriter;
import dev.bitloom.syntax.dvb.UpdateType;
import dev.bitloom.syntax.mpeg.StreamType;
import dev.bitloom.testsupport.Hex;
import dev.bitloom.transport.Multiplexer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** One cycle of a stream with something for every receiver. All of it changes with the version. */
public final class Broadcast {
  public static final int CAROUSEL = 0x200;
  public static final int EVENTS = 0x201;
  public static final int MPE = 0x202;
  public static final int INT = 0x203;
  public static final int PES = 0x204;
  public static final int UNT = 0x205;
  public static final int UPDATE = 0x206;
  public static final int CLOCK = 0x207;
  public static final int DATAGRAMS = 8;
  public static final int UNITS = 4;
  public static final long BIT_RATE = 4_000_000;
  private static final int OUI = 0xACDE48;
  private static final Duration INTERVAL = Duration.ofMillis(25);

  private final int[] counters = new int[0x2000];
  private CarouselState state;

  /** Returns a cycle. Names, ids and addresses that the last one had are gone from it. */
  public byte[] cycle(int version) throws IOException {
    var signalling = new SignallingBuilder(1, 1).version(version % 32);
    var ints = new IntBuilder(4).version(version % 32).name("eng", "Platform " + version);
    ints.add(
        List.of(Target.parse("239.1." + version % 256 + ".0/24")),
        List.of(new StreamLocation(1, 1, 1, 1, 3)));
    ints.link(signalling.network(1), 1);
    announce(signalling.addService(1, 0x100).name("Service " + version), ints);
    var mux = signalling.addTo(Multiplexer.builder().bitRate(BIT_RATE)).pcr(CLOCK, INTERVAL);
    ints.addTo(mux, INT);
    carousel(version).addTo(mux, CAROUSEL, INTERVAL, 1);
    Campaign campaign = campaign(version);
    campaign.carousel().orElseThrow().addTo(mux, UPDATE, INTERVAL, 1);
    mux.repeat(UNT, INTERVAL, campaign.untSections());
    mux.repeat(EVENTS, INTERVAL, List.of(event(version), timeBase()));
    MpeFormat.DEFAULT.withMaxSections(2).addTo(mux, MPE, datagrams(version));
    var units = DataSupplier.of(Collections.nCopies(UNITS, noise(version, 1000)));
    mux.packets(PES, new StreamEncoder(StreamFormat.asynchronous(), PES, units));
    return mux.build().toByteArray();
  }

  /** Makes the continuity counters go on from those of the last call. Allocates nothing. */
  public byte[] renumber(byte[] packets) {
    for (int at = 0; at < packets.length; at += 188) {
      int pid = (packets[at + 1] & 0x1F) << 8 | (packets[at + 2] & 0xFF);
      counters[pid] += (packets[at + 3] >> 4) & 1;
      packets[at + 3] = (byte) ((packets[at + 3] & 0xF0) | (counters[pid] & 0x0F));
    }
    return packets;
  }

  private static void announce(ServiceBuilder service, IntBuilder ints) {
    service.pcrPid(CLOCK);
    service.addComponent(CAROUSEL, StreamType.DSMCC_MESSAGES).componentTag(1).carouselId(7);
    service.addComponent(EVENTS, StreamType.DSMCC_STREAM_DESCRIPTORS).componentTag(2);
    MpeFormat.DEFAULT
        .withMaxSections(2)
        .announce(service.addComponent(MPE, StreamType.DSMCC_SECTIONS).componentTag(3));
    IntBuilder.announce(service.addComponent(INT, StreamType.PRIVATE_SECTIONS), List.of(ints));
    StreamFormat.asynchronous().addTo(service, PES, 4);
    service
        .addComponent(UNT, StreamType.PRIVATE_SECTIONS)
        .dataBroadcastId(
            0x000A,
            id ->
                id.idSelector(new SystemSoftwareUpdateInfoWriter())
                    .organizations()
                    .add()
                    .oui(OUI)
                    .updateType(UpdateType.UNT_AND_CAROUSEL));
    service.addComponent(UPDATE, StreamType.DSMCC_MESSAGES).componentTag(5);
  }

  private BuiltCarousel carousel(int version) throws IOException {
    var builder = new ObjectCarouselBuilder().carouselId(7).componentTag(1).eventComponentTag(2);
    builder.addFile("index.html", Content.ofUtf8("version " + version));
    builder.addFile("folder" + version + "/file" + version, Content.of(noise(version, 12_000)));
    builder.addStreamEvents("events", Map.of("goal", 1));
    BuiltCarousel built = state == null ? builder.build() : builder.build(state);
    state = built.state();
    return built;
  }

  private static Campaign campaign(int version) throws IOException {
    var builder = new CampaignBuilder().version(version % 256).componentTag(5);
    builder
        .addUpdate(OUI)
        .hardware(3, version)
        .name("eng", "Update " + version, "")
        .image("image", Content.of(noise(version, 9000)));
    return builder.build();
  }

  private static byte[] event(int version) {
    byte[] buffer = new byte[64];
    var out =
        new StreamDescriptorSectionWriter()
            .wrap(buffer, 0)
            .tableIdExtension(1)
            .versionNumber(version % 32);
    out.descriptors()
        .add(new StreamEventDescriptorWriter())
        .eventId(1)
        .privateData(Bytes.ofUtf8("v" + version));
    return Arrays.copyOf(buffer, out.finish());
  }

  private static byte[] timeBase() {
    byte[] buffer = new byte[64];
    var out =
        new StreamDescriptorSectionWriter()
            .wrap(buffer, 0)
            .tableIdExtension(0x4000)
            .versionNumber(0);
    out.descriptors().add(new NptReferenceDescriptorWriter()).stcReference(0).nptReference(0);
    return Arrays.copyOf(buffer, out.finish());
  }

  /** The first datagram is not IP, and takes two sections. */
  private static DatagramSupplier datagrams(int version) {
    var sizes = IntStream.range(0, DATAGRAMS).map(i -> i == 0 ? 5000 : 100 * i).iterator();
    return encoder -> {
      if (!sizes.hasNext()) {
        return false;
      }
      int size = sizes.nextInt();
      var ip = ByteBuffer.allocate(size).putShort((short) 0x4500).putShort((short) size);
      ip.put(Hex.bytes("00000000 40FD0000 0A000009 EF01")).put((byte) version).put((byte) 1);
      if (size > MpeFormat.DEFAULT.maxIpSize()) {
        encoder.load(MpeDatagram.BROADCAST, 0x88B5, Bytes.of(ip.array()));
      } else {
        encoder.loadIp(Bytes.of(ip.array()));
      }
      return true;
    };
  }

  private static byte[] noise(int seed, int size) {
    byte[] bytes = new byte[size];
    new Random(seed).nextBytes(bytes);
    return bytes;
  }
}
