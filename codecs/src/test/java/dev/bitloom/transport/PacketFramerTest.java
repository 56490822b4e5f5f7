package dev.bitloom.transport;

import static dev.bitloom.transport.FramingDiscard.SKIPPED_BYTES;
import static dev.bitloom.transport.FramingDiscard.SYNC_LOST;
import static dev.bitloom.transport.FramingDiscard.TRUNCATED_PACKET;
import static java.util.Arrays.copyOfRange;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.testsupport.Corpus;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PacketFramerTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final PacketFramer framer = new PacketFramer(out::write);

  /** Packets in which 0x47 is also the PID's low byte and all of the payload. */
  private static byte[] packets(int count) {
    byte[] all = new byte[count * 188];
    Arrays.fill(all, (byte) 0x47);
    for (int i = 0; i < count; i++) {
      all[i * 188 + 1] = 0x01;
      all[i * 188 + 3] = (byte) (0x10 | i % 16);
    }
    return all;
  }

  private static byte[] widen(byte[] packets, int size) {
    var wide = new ByteArrayOutputStream();
    for (int at = 0; at < packets.length; at += 188) {
      wide.write(new byte[] {0x47, 0x47, (byte) (at / 188), 0x11}, 0, size == 192 ? 4 : 0);
      wide.write(packets, at, 188);
      wide.write(packets(1), 100, size == 204 ? 16 : 0);
    }
    return wide.toByteArray();
  }

  private static byte[] join(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  private byte[] frame(byte[] input, int mostAtOnce) {
    out.reset();
    var random = new Random(input.length);
    for (int at = 0; at < input.length; ) {
      int length = Math.min(input.length - at, 1 + random.nextInt(mostAtOnce));
      framer.feed(input, at, length);
      at += length;
    }
    framer.finish();
    return out.toByteArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {188, 192, 204})
  void readsCleanFilesOfAnyLengthInAnyChunks(int size) {
    for (int count : new int[] {1, 2, 3, 4, 5, 14, 100}) {
      for (int chunk : new int[] {1, 300, 20_000}) {
        var fresh = new PacketFramerTest();
        assertThat(fresh.frame(widen(packets(count), size), chunk))
            .as("%d packets", count)
            .isEqualTo(packets(count));
        assertThat(fresh.framer.discards().toMap()).isEmpty();
        assertThat(fresh.framer.packetSize()).isEqualTo(size);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {188, 192, 204})
  void startsAnywhere(int size) {
    for (byte[] clean :
        new byte[][] {
          packets(40), Arrays.copyOf(Corpus.bytes("captures/hbbtv-service.ts"), 40 * 188)
        }) {
      byte[] wide = widen(clean, size);
      for (int cut = 5; cut <= size; cut++) {
        assertThat(new PacketFramerTest().frame(copyOfRange(wide, cut, wide.length), 5000))
            .as("cut %d", cut)
            .isEqualTo(copyOfRange(clean, 188, clean.length));
      }
    }
  }

  @Test
  void countsALastPacketThatIsCutShort() {
    assertThat(frame(Arrays.copyOf(packets(21), 20 * 188 + 50), 999)).isEqualTo(packets(20));
    assertThat(framer.discards().toMap())
        .isEqualTo(Map.of(TRUNCATED_PACKET, 1L, SKIPPED_BYTES, 50L));
  }

  @ParameterizedTest
  @ValueSource(ints = {188, 192, 204})
  void losesNoPacketToBytesBetweenPackets(int size) {
    byte[] wide = widen(packets(60), size);
    byte[] input =
        join(
            copyOfRange(wide, 0, 30 * size),
            new byte[7001],
            copyOfRange(wide, 30 * size, wide.length));
    assertThat(frame(input, 700)).isEqualTo(packets(60));
    assertThat(framer.discards().toMap()).isEqualTo(Map.of(SYNC_LOST, 1L, SKIPPED_BYTES, 7001L));
  }

  @Test
  void dropsOnlyThePacketThatLostBytes() {
    byte[] clean = Arrays.copyOf(Corpus.bytes("captures/mpe-udp.ts"), 60 * 188);
    byte[] rest = copyOfRange(clean, 31 * 188, clean.length);
    assertThat(frame(join(Arrays.copyOf(clean, 30 * 188 + 100), rest), 700))
        .isEqualTo(join(Arrays.copyOf(clean, 30 * 188), rest));
    assertThat(framer.discards().toMap())
        .isEqualTo(Map.of(SYNC_LOST, 1L, TRUNCATED_PACKET, 1L, SKIPPED_BYTES, 100L));
  }

  @Test
  void dropsOnlyThePacketsWhoseSyncByteIsDamaged() {
    byte[] input = packets(40);
    input[20 * 188] = 0;
    input[22 * 188] = 0;
    assertThat(frame(input, 700))
        .isEqualTo(
            join(
                packets(20),
                copyOfRange(input, 21 * 188, 22 * 188),
                copyOfRange(input, 23 * 188, input.length)));
  }

  @Test
  void findsNothingInNoise() {
    byte[] noise = new byte[1 << 20];
    new Random(1).nextBytes(noise);
    assertThat(frame(noise, 9000)).isEmpty();
    assertThat(framer.discards().count(SKIPPED_BYTES)).isEqualTo(noise.length);
  }

  @Test
  void handsOnAWholeDatagramAtOnce() {
    framer.feedDatagram(packets(2), 0, 376);
    assertThat(out.toByteArray()).isEqualTo(packets(2));
  }
}
