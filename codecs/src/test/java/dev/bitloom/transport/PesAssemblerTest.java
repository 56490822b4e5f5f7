package dev.bitloom.transport;

import static dev.bitloom.transport.PayloadDiscard.CONTINUITY_GAP;
import static dev.bitloom.transport.PayloadDiscard.INCOMPLETE_PES_PACKET;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.testsupport.Hex;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PesAssemblerTest {
  private final PayloadPacketizer packetizer = new PayloadPacketizer(0x123);
  private final List<byte[]> received = new ArrayList<>();
  private final PesListener listener =
      (bytes, offset, length) -> received.add(Arrays.copyOfRange(bytes, offset, offset + length));
  private final PesAssembler assembler = new PesAssembler(listener);

  private static byte[] pes(int size) {
    byte[] bytes = new byte[size];
    new Random(size).nextBytes(bytes);
    ByteBuffer.wrap(bytes).putInt(0x1BF).putShort((short) (size - 6));
    return bytes;
  }

  private List<byte[]> packets(byte[] run, boolean unitStart) {
    var packets = new ArrayList<byte[]>();
    packetizer.load(run, 0, run.length, unitStart);
    for (byte[] packet = new byte[188]; packetizer.next(packet, 0); ) {
      packets.add(packet.clone());
    }
    return packets;
  }

  private void feed(List<byte[]> packets) {
    packets.forEach(packet -> assembler.onPacket(packet, 0));
  }

  @Test
  void stuffsByAdaptationFieldsOfEachForm() {
    assertThat(packets(new byte[184], true).get(0)).startsWith(Hex.bytes("47 4123 10 00"));
    assertThat(packets(pes(183), true).get(0)).startsWith(Hex.bytes("47 4123 31 00 000001BF"));
    assertThat(packets(pes(182), true).get(0)).startsWith(Hex.bytes("47 4123 32 01 00 000001BF"));
    assertThat(packets(pes(180), false).get(0))
        .startsWith(Hex.bytes("47 0123 33 03 00 FFFF 000001BF"));
  }

  @Test
  void deliversEachSizeWithItsLastPacket() {
    for (int size : new int[] {7, 183, 184, 185, 367, 368, 369, 4096, 65_541}) {
      feed(packets(pes(size), true));
      assertThat(received).containsExactly(pes(size));
      received.clear();
    }
    assertThat(assembler.discards().total()).isZero();
  }

  @Test
  void readsPrefixThatSpansPackets() {
    byte[] pes = pes(20);
    for (int i = 0; i < pes.length; i++) {
      feed(packets(new byte[] {pes[i]}, i == 0));
    }
    assertThat(received).containsExactly(pes);
  }

  @Test
  void skipsOneDuplicateOnly() {
    List<byte[]> packets = packets(pes(500), true);
    packets.add(1, packets.get(1));
    feed(packets);
    feed(List.of(packets.get(3), packets.get(3)));
    assertThat(received).containsExactly(pes(500));
    assertThat(assembler.discards().toMap())
        .isEqualTo(Map.of(PayloadDiscard.DUPLICATE_PACKET, 2L, CONTINUITY_GAP, 1L));
  }

  @Test
  void dropsWhatIsDamagedAndGoesOn() {
    List<byte[]> lost = packets(pes(500), true);
    lost.remove(1);
    List<byte[]> errored = packets(pes(501), true);
    errored.get(1)[1] |= (byte) 0x80;
    List<byte[]> scrambled = packets(pes(502), true);
    scrambled.get(1)[3] |= (byte) 0x80;
    List<byte[]> malformed = packets(pes(503), true);
    malformed.get(2)[4] = (byte) 184;
    List.of(lost, errored, scrambled, malformed, packets(pes(504), true)).forEach(this::feed);

    assertThat(received).containsExactly(pes(504));
    assertThat(assembler.discards().toMap())
        .isEqualTo(
            Map.of(
                CONTINUITY_GAP,
                1L,
                PayloadDiscard.ERRORED_PACKET,
                1L,
                PayloadDiscard.SCRAMBLED_PACKET,
                1L,
                PayloadDiscard.MALFORMED_PACKET,
                1L,
                INCOMPLETE_PES_PACKET,
                4L));
  }

  @Test
  void countsWhatIsOutsidePesPackets() {
    feed(packets(new byte[400], false));
    feed(packets(new byte[400], true));
    feed(packets(Hex.bytes("000001BF 0001 AA FFFF"), true));
    feed(packets(Hex.bytes("000001BF 0001 BB 00"), true));
    feed(packets(Hex.bytes("000001BF 0009 CC"), true));
    feed(packets(Hex.bytes("000001BF 0009 DD"), true));
    assembler.finish();

    assertThat(received).containsExactly(Hex.bytes("000001BF0001AA"), Hex.bytes("000001BF0001BB"));
    assertThat(assembler.discards().toMap())
        .isEqualTo(
            Map.of(
                PayloadDiscard.MISSED_START,
                1L,
                PayloadDiscard.NOT_PES,
                1L,
                PayloadDiscard.STRAY_BYTES,
                1L,
                INCOMPLETE_PES_PACKET,
                1L,
                PayloadDiscard.CUT_BY_END,
                1L));
  }

  @Test
  void packetOfNoStatedLengthEndsAtTheNextStartOrTheLimit() {
    byte[] video = Arrays.copyOf(Hex.bytes("000001E0 0000"), 1000);
    feed(packets(video, true));
    assertThat(received).isEmpty();
    feed(packets(Arrays.copyOf(video, 200_000), true));
    assertThat(received).containsExactly(video);
    assertThat(assembler.discards().toMap())
        .isEqualTo(Map.of(PayloadDiscard.PES_PACKET_TOO_LONG, 1L));
  }
}
