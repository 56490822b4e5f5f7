package dev.bitloom.flow;

import static dev.bitloom.flow.Numbered.packet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.sun.management.ThreadMXBean;
import dev.bitloom.testsupport.Hex;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DataServerTest {
  /** SMPTE 325M, tables 1, 2, 4 and 7. The CRC was computed bit by bit, outside this library. */
  private static final String REQUEST =
      """
      47 4200 10 00          # unit start, PID 0x200, payload only, counter 0, pointer 0
      D7 B019 FFFF C3 00 00  # CRC form, 25 bytes, version 1, current
      11 80 0001 40000000 FF 00 0004
      00000003               # numberOfPackets
      643CCEDB
      """;

  private final DataServer server =
      DataServer.builder()
          .session(0x200, new Numbered(0x300, 100))
          .session(0x10, new Numbered(0x301, 2))
          .maxRequest(10)
          .build();

  private static byte[] filled(String text) {
    byte[] start = Hex.bytes(text);
    byte[] packet = Arrays.copyOf(start, 188);
    Arrays.fill(packet, start.length, 188, (byte) 0xFF);
    return packet;
  }

  /** The request with a checksum of 0, which means that none was calculated. */
  private static String unchecked() {
    return REQUEST.replace("B019", "7019").replace("643CCEDB", "00000000");
  }

  private List<byte[]> replies() {
    var replies = new ArrayList<byte[]>();
    for (byte[] reply = new byte[188]; server.nextReply(reply, 0); ) {
      replies.add(reply.clone());
    }
    return replies;
  }

  @Test
  void requestMatchesTheStandard() {
    var packets = new ArrayList<byte[]>();
    var encoder =
        new RequestEncoder(
            0x200, (bytes, at) -> packets.add(Arrays.copyOfRange(bytes, at, at + 188)));
    encoder.request(3);
    encoder.request(3);
    assertThat(packets)
        .containsExactly(filled(REQUEST), filled(REQUEST.replace("4200 10", "4200 11")));
  }

  @Test
  void answersWithThatManyPackets() {
    assertThat(replies()).isEmpty();
    server.onPacket(filled(REQUEST), 0);
    assertThat(replies()).containsExactly(packet(0x300, 0), packet(0x300, 1), packet(0x300, 2));
    server.onPacket(filled(unchecked()), 0);
    assertThat(replies()).containsExactly(packet(0x300, 3), packet(0x300, 4), packet(0x300, 5));
    assertThat(server.discards().total()).isZero();
  }

  @Test
  void newRequestDisplacesTheOldAndLargeOneIsCapped() {
    var requests = new RequestEncoder(0x200, server);
    requests.request(5);
    requests.request(2);
    assertThat(replies()).containsExactly(packet(0x300, 0), packet(0x300, 1));
    requests.request(5);
    requests.request(0);
    assertThat(replies()).isEmpty();
    requests.request(0xFFFF_FFFFL);
    assertThat(replies()).hasSize(10);
    assertThat(server.discards().toMap())
        .isEqualTo(Map.of(FlowDiscard.DISPLACED_REQUEST, 2L, FlowDiscard.REQUEST_TOO_LARGE, 1L));
  }

  @Test
  void sessionsTakeTurnsUntilTheirSourcesEnd() {
    new RequestEncoder(0x200, server).request(3);
    new RequestEncoder(0x10, server).request(3);
    assertThat(replies())
        .containsExactly(
            packet(0x300, 0),
            packet(0x301, 0),
            packet(0x300, 1),
            packet(0x301, 1),
            packet(0x300, 2));
    new RequestEncoder(0x10, server).request(3);
    assertThat(replies()).isEmpty();
    assertThat(server.hasEnded()).isFalse();
  }

  @Test
  void refusesForbiddenPids() {
    for (int pid : new int[] {-1, 0, 0x0F, 0x1FFB, 0x1FFF, 0x2000}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> DataServer.builder().session(pid, new Numbered(0x300, 1)));
      assertThatIllegalArgumentException().isThrownBy(() -> DataInserter.builder(pid));
    }
  }

  @Test
  void countsWhatIsNoRequestOfItsSessions() {
    List.of(
            REQUEST.replace("47 4200", "47 5FFB"),
            REQUEST.replace("47 4200", "47 4201"),
            REQUEST.replace("47 4200", "47 C200"),
            REQUEST.replace("00000003", "00000004"),
            REQUEST.replace("11 80", "11 03"),
            unchecked().replace("80 0001", "80 0002"),
            unchecked().replace("C3", "C5"))
        .forEach(text -> server.onPacket(filled(text), 0));

    assertThat(replies()).isEmpty();
    assertThat(server.discards().toMap())
        .isEqualTo(
            Map.of(
                FlowDiscard.FORBIDDEN_PID,
                1L,
                FlowDiscard.UNKNOWN_SESSION,
                1L,
                FlowDiscard.MALFORMED_PACKET,
                1L,
                FlowDiscard.DAMAGED_REQUEST,
                1L,
                FlowDiscard.NOT_FLOW_CONTROL,
                1L,
                FlowDiscard.UNKNOWN_MESSAGE,
                2L));
  }

  @Test
  void eachDamagedRequestIsServedWithinTheLimitOrCounted() {
    var random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      byte[] request = filled(unchecked());
      request[random.nextInt(33)] = (byte) random.nextInt();
      long before = server.requestCount() + server.discards().total();
      server.onPacket(request, 0);
      assertThat(server.requestCount() + server.discards().total()).isGreaterThan(before);
      assertThat(replies()).hasSizeLessThanOrEqualTo(10);
    }
  }

  @Test
  void bothEndsAllocateNothing() {
    byte[] data = packet(0x300, 0);
    byte[] nullPacket = packet(0x1FFF, 0);
    DataServer endless = DataServer.builder().session(0x200, (bytes, at) -> true).build();
    DataInserter inserter =
        DataInserter.builder(0x200).bufferSize(2).build(endless, (bytes, at) -> {});
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = 0;
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 50_000; i++) {
        inserter.advanceTo(i);
        while (endless.nextReply(data, 0)) {
          inserter.onData(data, 0);
        }
        inserter.onPacket(nullPacket, 0);
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(inserter.insertedCount()).isEqualTo(100_000).isEqualTo(endless.requestCount());
    assertThat(allocated).isLessThan(4000); // The JVM's own work may take a few bytes.
  }
}
