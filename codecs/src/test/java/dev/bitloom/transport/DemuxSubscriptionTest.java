package dev.bitloom.transport;

import static dev.bitloom.transport.Wire.PID;
import static dev.bitloom.transport.Wire.join;
import static dev.bitloom.transport.Wire.packet;
import static dev.bitloom.transport.Wire.section;
import static dev.bitloom.transport.Wire.stream;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bitloom.testsupport.Hex;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DemuxSubscriptionTest {
  private final SectionDemux demux = new SectionDemux();
  private final Wire.Collector got = new Wire.Collector();
  private final byte[] dii = section(0x3B, 40);
  private final byte[] block = section(0x3C, 50);
  private final byte[] sdt = section(0x42, 30);
  private final byte[] all = packet("47 4123 10 00", dii, block, sdt);

  @Test
  void filtersGoByPidTableIdAndMask() {
    var masked = new Wire.Collector();
    demux.subscribe(PID, 0x42, got);
    demux.subscribe(PID, 0x3F, 0xF8, masked);
    demux.feed(join(all, stream(PID + 1, 0, sdt)));

    assertThat(got.sections).containsExactly(sdt);
    assertThat(masked.sections).containsExactly(dii, block);
    assertThatIllegalArgumentException().isThrownBy(() -> demux.subscribe(0x2000, got));
    assertThatIllegalArgumentException().isThrownBy(() -> demux.subscribe(PID, 256, got));
  }

  @Test
  void aListenerGetsASectionOnceHoweverItAsked() {
    var other = new Wire.Collector();
    demux.subscribe(PID, got);
    demux.subscribe(PID + 1, got);
    demux.subscribe(SectionFilter.onEveryPid(), got);
    demux.subscribe(7, 0x42, other);
    demux.subscribe(8, 0x3B, other);
    demux.feed(stream(PID, 0, sdt));
    demux.feedSection(sdt, 0, sdt.length);

    assertThat(got.pids).containsExactly(PID, SectionListener.NO_PID);
    assertThat(other.sections).containsExactly(sdt);
  }

  @Test
  void aListenerMayHandOverInMidPacket() {
    var own = new Subscription[1];
    var first = new Wire.Collector();
    own[0] =
        demux.subscribe(
            PID,
            (pid, bytes, offset, length) -> {
              first.onSection(pid, bytes, offset, length);
              own[0].cancel();
              own[0].cancel();
              demux.subscribe(PID, got);
            });
    demux.feed(all);

    assertThat(first.sections).containsExactly(dii);
    assertThat(got.sections).containsExactly(block, sdt);
  }

  @Test
  void aCancelledListenerMissesEvenTheSectionAtHand() {
    var later = new Subscription[1];
    demux.subscribe(PID, (pid, bytes, offset, length) -> later[0].cancel());
    later[0] = demux.subscribe(PID, got);
    demux.feed(all);
    demux.feedSection(sdt, 0, sdt.length);

    assertThat(got.sections).isEmpty();
  }

  @Test
  void aNewPidIsReadFromTheNextPacketOfADirectBuffer() {
    demux.subscribe(0, (pid, bytes, offset, length) -> demux.subscribe(PID, got));
    byte[] stream = join(stream(PID, 15, sdt), stream(0, 0, section(0, 16)), all);
    ByteBuffer buffer = ByteBuffer.allocateDirect(stream.length).put(stream).flip();
    demux.feed(buffer);

    assertThat(got.sections).containsExactly(dii, block, sdt);
    assertThat(buffer.remaining()).isZero();
  }

  @Test
  void nothingIsJoinedAcrossAPauseInTheSubscriptions() {
    var first = new Subscription[1];
    first[0] = demux.subscribe(PID, (pid, bytes, offset, length) -> first[0].cancel());
    demux.feed(packet("47 4123 10 00", section(0x42, 180), Hex.bytes("70 7005")));
    demux.feed(packet("47 0123 11 c079124500"));
    demux.subscribe(PID, got);
    demux.feed(join(packet("47 0123 12 0102030405"), stream(PID, 3, sdt)));

    assertThat(got.sections).containsExactly(sdt);
    assertThat(demux.discards().total()).isZero();
  }

  @Test
  void continuityIsFollowedThroughAHandOver() {
    Subscription first = demux.subscribe(PID, (pid, bytes, offset, length) -> {});
    demux.feed(all);
    first.cancel();
    demux.subscribe(PID, got);
    demux.feed(all);

    assertThat(demux.discards().toMap()).isEqualTo(Map.of(DemuxDiscard.DUPLICATE_PACKET, 1L));
  }

  @Test
  void aListenerThatThrowsCostsTheOthersNothing() {
    var failure = new IllegalStateException("full disk");
    demux.subscribe(
        PID,
        0x3B,
        (pid, bytes, offset, length) -> {
          throw failure;
        });
    demux.subscribe(PID, got);
    byte[] stream = join(all, stream(PID, 1, sdt));

    assertThatThrownBy(() -> demux.feed(stream, 0, 200)).isSameAs(failure);
    demux.feed(stream, 200, stream.length - 200);

    assertThat(got.sections).containsExactly(dii, block, sdt, sdt);
    assertThat(demux.discards().total()).isZero();
  }

  @Test
  void aListenerCannotFeed() {
    demux.subscribe(PID, (pid, bytes, offset, length) -> demux.feed(all));
    assertThatIllegalStateException().isThrownBy(() -> demux.feed(all));
  }

  @Test
  void aGateSeesAWholeHeadAndSkipsBeforeTheCrc() {
    byte[] damaged = section(0x3C, 200);
    damaged[199]++;
    var heads = new ArrayList<byte[]>();
    SectionGate gate =
        (pid, bytes, offset, available, length) -> {
          heads.add(Wire.part(bytes, offset, offset + available));
          return length != 200;
        };
    demux.subscribe(SectionFilter.onPid(PID).withTableId(0x3C).withGate(gate), got);
    demux.feed(packet("47 4123 10 b2", new byte[178], Wire.part(damaged, 0, 5)));
    demux.feed(packet("47 0123 11", Wire.part(damaged, 5, 189)));
    demux.feed(packet("47 4123 12 0b", Wire.part(damaged, 189, 200), dii, block));

    assertThat(heads).containsExactly(Wire.part(damaged, 0, 32), block);
    assertThat(got.sections).containsExactly(block);
    assertThat(demux.discards().total()).isZero();
  }

  @Test
  void packetsAreDeliveredAsTheyAre() {
    var one = new ArrayList<Long>();
    var every = new ArrayList<Long>();
    Subscription packets = demux.subscribePackets(PID, (bytes, at) -> one.add(demux.packetIndex()));
    demux.subscribeAllPackets((bytes, at) -> every.add(demux.packetIndex()));
    demux.feed(join(all, all, packet("47 1fff 10"), packet("47 8123 d5")));
    packets.cancel();
    demux.feed(all);

    assertThat(one).containsExactly(0L, 1L, 3L);
    assertThat(every).containsExactly(0L, 1L, 2L, 3L, 4L);
    assertThat(demux.discards().total()).isZero();
  }

  @Test
  void everyPidPassesOverWhatIsNotSections() {
    demux.subscribe(SectionFilter.onEveryPid(), got);
    var random = new Random(1);
    byte[] noise = new byte[184];
    for (int i = 0; i < 5000; i++) {
      random.nextBytes(noise);
      demux.feed(packet("47 4200 1%x".formatted(i % 16), noise));
      demux.feed(packet("47 4201 1%x 000001e0".formatted(i % 7)));
      demux.feed(packet("47 4202 9%x".formatted(i % 16), noise));
      demux.feed(packet("47 5fff 10 00", sdt));
    }
    demux.feed(join(stream(0x300, 0, sdt), stream(0x301, 0, Hex.bytes("80 7002 0102"))));
    demux.finish();

    assertThat(got.pids).containsExactly(0x300, 0x301);
    assertThat(demux.discards().total()).isZero();
  }

  @Test
  void earlyFaultsCountOnceAPidShowsSections() {
    byte[] damaged = sdt.clone();
    damaged[20]++;
    demux.subscribe(SectionFilter.onEveryPid(), got);
    demux.feed(stream(PID, 0, damaged));
    assertThat(demux.discards().total()).isZero();

    demux.feed(stream(PID, 1, sdt));
    assertThat(demux.discards().toMap()).isEqualTo(Map.of(DemuxDiscard.BAD_CRC, 1L));
  }

  @Test
  void pesOnANamedPidIsReported() {
    demux.subscribe(PID, got);
    demux.feed(packet("47 4123 10 000001bd"));
    assertThat(demux.discards().toMap()).isEqualTo(Map.of(DemuxDiscard.NOT_SECTIONS, 1L));
  }
}
