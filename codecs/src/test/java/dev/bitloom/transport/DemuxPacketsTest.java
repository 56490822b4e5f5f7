package dev.bitloom.transport;

import static dev.bitloom.transport.DemuxDiscard.BAD_LENGTH;
import static dev.bitloom.transport.DemuxDiscard.CONTINUITY_GAP;
import static dev.bitloom.transport.DemuxDiscard.CUT_BY_END;
import static dev.bitloom.transport.DemuxDiscard.DUPLICATE_PACKET;
import static dev.bitloom.transport.DemuxDiscard.ERRORED_PACKET;
import static dev.bitloom.transport.DemuxDiscard.INCOMPLETE_SECTION;
import static dev.bitloom.transport.DemuxDiscard.LOST_SYNC;
import static dev.bitloom.transport.DemuxDiscard.MALFORMED_PACKET;
import static dev.bitloom.transport.DemuxDiscard.SCRAMBLED_PACKET;
import static dev.bitloom.transport.DemuxDiscard.STRAY_BYTES;
import static dev.bitloom.transport.Wire.PID;
import static dev.bitloom.transport.Wire.join;
import static dev.bitloom.transport.Wire.packet;
import static dev.bitloom.transport.Wire.part;
import static dev.bitloom.transport.Wire.section;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.testsupport.Hex;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How sections lie in packets, and what continuity makes of them. */
class DemuxPacketsTest {
  private final SectionDemux demux = new SectionDemux();
  private final Wire.Collector got = new Wire.Collector();
  private final byte[] small = section(0x42, 20);
  private final byte[] large = section(0x3C, 500);
  private final List<byte[]> three = Wire.packets(PID, 0, large);

  @BeforeEach
  void subscribe() {
    demux.subscribe(PID, got);
  }

  private void feed(byte[]... packets) {
    demux.feed(join(packets));
  }

  private void expect(Map<DemuxDiscard, Long> discards, byte[]... sections) {
    assertThat(got.sections).containsExactly(sections);
    assertThat(demux.discards().toMap()).isEqualTo(discards);
  }

  @Test
  void everyPointerAndSoEverySplitOfTheHead() {
    for (byte[] section : List.of(small, section(0x42, 150), Hex.bytes("72 70 00"))) {
      for (int pointer = 0; pointer < 183; pointer++) {
        int here = Math.min(183 - pointer, section.length);
        got.sections.clear();
        feed(
            packet(
                "47 4123 10",
                new byte[] {(byte) pointer},
                new byte[pointer],
                part(section, 0, here)),
            packet("47 0123 11", part(section, here, section.length)));
        demux.finish();
        expect(Map.of(), section);
      }
    }
  }

  @Test
  void aHeaderSpreadOverPacketsOfOneByte() {
    byte[] filler = part(packet(""), 0, 180);
    feed(packet("47 4123 30 b5 00", filler, new byte[] {0, small[0]}));
    for (int i = 1; i < small.length; i++) {
      feed(packet("47 0123 3%x b6 00 ff".formatted(i % 16), filler, part(small, i, i + 1)));
    }
    expect(Map.of(), small);
  }

  @Test
  void aTailAndSeveralSectionsInOnePacket() {
    byte[] first = section(0x4E, 200);
    feed(
        packet("47 4123 10 00", part(first, 0, 183)),
        packet("47 4123 11 11", part(first, 183, 200), small, section(0x46, 12), small));
    expect(Map.of(), first, small, section(0x46, 12), small);
  }

  @Test
  void adaptationFieldsOfAnyLength() {
    feed(
        packet("47 4123 30 00 00", part(large, 0, 182)),
        packet("47 0123 31 07 10 000000007e00", part(large, 182, 358)),
        packet("47 0123 32 b7 00"),
        packet("47 0123 13", part(large, 358, 500)));
    expect(Map.of(), large);
  }

  @Test
  void aFullSizeSectionComesWithItsLastByte() {
    byte[] stream = Wire.stream(PID, 9, section(0x3C, 4096));
    demux.feed(stream, 0, stream.length - 1);
    expect(Map.of());
    demux.feed(stream, stream.length - 1, 1);
    expect(Map.of(), section(0x3C, 4096));
  }

  @Test
  void aLengthPastTheLimitIsRefusedWhereverItsHeaderLies() {
    feed(packet("47 4123 10 00 3c bffe"));
    feed(packet("47 4123 11 b6", new byte[182], Hex.bytes("3c")), packet("47 0123 12 bffe"));
    feed(Wire.stream(PID, 3, small));
    expect(Map.of(BAD_LENGTH, 2L), small);
  }

  @Test
  void stuffingEndsAPacketsSections() {
    feed(packet("47 4123 10 00", small, Hex.bytes("ff"), small), packet("47 0123 11"));
    expect(Map.of(), small);
  }

  @Test
  void noSectionBeginsWithoutAPointer() {
    feed(three.get(0), three.get(1), packet("47 0123 12", part(large, 367, 500), small));
    expect(Map.of(STRAY_BYTES, 1L), large);
  }

  @Test
  void joiningInMidSectionIsNoFault() {
    feed(three.get(1), three.get(2), Wire.stream(PID, 3, small));
    expect(Map.of(), small);
  }

  @Test
  void aNewStartCutsTheOpenSection() {
    feed(three.get(0), Wire.stream(PID, 1, small));
    expect(Map.of(INCOMPLETE_SECTION, 1L), small);
  }

  @Test
  void oneDuplicateIsSkippedWithinAChunkAndAcrossChunks() {
    feed(three.get(0), three.get(0), three.get(1));
    feed(three.get(1), three.get(2), three.get(2));
    expect(Map.of(DUPLICATE_PACKET, 3L), large);
  }

  @Test
  void aDuplicateMayHaveItsOwnPcr() {
    feed(
        packet("47 4123 30 07 10 000000007e00 00", small),
        packet("47 4123 30 07 10 000000017e05 00", small));
    expect(Map.of(DUPLICATE_PACKET, 1L), small);
  }

  @Test
  void aSecondDuplicateIsALoss() {
    feed(three.get(0), three.get(1), three.get(1), three.get(1), three.get(2));
    expect(Map.of(DUPLICATE_PACKET, 1L, CONTINUITY_GAP, 1L, INCOMPLETE_SECTION, 1L));
  }

  @Test
  void theSameCounterWithOtherBytesIsALoss() {
    feed(three.get(0), three.get(1), Wire.stream(PID, 1, small));
    expect(Map.of(CONTINUITY_GAP, 1L, INCOMPLETE_SECTION, 1L), small);
  }

  @Test
  void aLostPacketCostsOneSection() {
    feed(three.get(0), three.get(2), Wire.stream(PID, 3, large));
    expect(Map.of(CONTINUITY_GAP, 1L, INCOMPLETE_SECTION, 1L), large);
    assertThat(demux.discards(PID).total()).isEqualTo(2);
    assertThat(demux.discards(PID + 1).total()).isZero();
  }

  @Test
  void packetsWithoutPayloadDoNotCount() {
    feed(three.get(0), packet("47 0123 20 b7 00"), three.get(1));
    feed(packet("47 0123 29 b7 00"), three.get(2));
    expect(Map.of(), large);
  }

  @Test
  void aDiscontinuityAllowsAJumpButJoinsNothing() {
    feed(three.get(0), packet("47 4123 39 01 80 00", small));
    feed(packet("47 0123 23 b7 80"), Wire.stream(PID, 4, small));
    expect(Map.of(INCOMPLETE_SECTION, 1L), small, small);
  }

  @Test
  void aDiscontinuityWithNoJumpKeepsTheSection() {
    feed(three.get(0), packet("47 0123 20 b7 80"), three.get(1), three.get(2));
    expect(Map.of(), large);
  }

  @Test
  void erroredAndScrambledPacketsAreNotRead() {
    feed(three.get(0), packet("47 8123 11", part(large, 183, 367)), three.get(2));
    feed(packet("47 4123 93 00", small), Wire.stream(PID, 4, small));
    expect(Map.of(ERRORED_PACKET, 1L, INCOMPLETE_SECTION, 1L, SCRAMBLED_PACKET, 1L), small);
  }

  @Test
  void malformedPacketsAreNotRead() {
    feed(packet("47 4123 00 00", small), packet("47 4123 31 b8"), packet("47 4123 12 b8"));
    expect(Map.of(MALFORMED_PACKET, 3L));
  }

  @Test
  void syncIsFoundAgainPastAFalseSyncByte() {
    feed(three.get(0), Hex.bytes("00 47 01 02"), three.get(1), three.get(2));
    expect(Map.of(LOST_SYNC, 1L), large);
    assertThat(demux.skippedBytes()).isEqualTo(4);
    assertThat(demux.packetCount()).isEqualTo(3);
  }

  @Test
  void theEndConfirmsALastPacketAndCountsWhatIsCut() {
    feed(Hex.bytes("00"), Wire.stream(PID, 15, small));
    demux.finish();
    feed(three.get(0), part(three.get(1), 0, 100));
    demux.finish();
    expect(Map.of(LOST_SYNC, 1L, CUT_BY_END, 2L), small);
  }

  @Test
  void listenersLearnWhereASectionLay() {
    long[] place = new long[2];
    demux.subscribe(
        PID,
        (pid, bytes, offset, length) -> {
          place[0] = demux.sectionFirstPacket();
          place[1] = demux.sectionLastPacket();
        });
    byte[] other = packet("47 1fff 10");
    feed(other, three.get(0), other, three.get(1), three.get(2), other);

    assertThat(place).containsExactly(1, 4);
    assertThat(got.pids).isEqualTo(Collections.singletonList(PID));
    assertThat(demux.packetCount(PID)).isEqualTo(3);
    assertThat(demux.packetCount(0x1FFF)).isEqualTo(3);
  }
}
