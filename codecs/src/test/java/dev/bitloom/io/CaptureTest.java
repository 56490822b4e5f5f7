package dev.bitloom.io;

import static dev.bitloom.io.Captures.MACS;
import static dev.bitloom.io.Captures.hex;
import static dev.bitloom.io.Captures.input;
import static dev.bitloom.io.Captures.ipv4;
import static dev.bitloom.io.Captures.ipv6;
import static dev.bitloom.io.Captures.join;
import static dev.bitloom.io.Captures.packets;
import static dev.bitloom.io.Captures.pcap;
import static dev.bitloom.io.Captures.rawPcap;
import static dev.bitloom.io.Captures.read;
import static dev.bitloom.io.Captures.rtp;
import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.sun.management.ThreadMXBean;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.testsupport.Corpus;
import dev.bitloom.testsupport.Hex;
import dev.bitloom.testsupport.Tools;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaptureTest {
  private static final byte[] TS = packets(0, 7);

  @TempDir Path folder;

  @Test
  void readsARealCaptureAndItsPcapngAsWiresharkDoes() throws Exception {
    Path real = Corpus.path("captures/vlan.pcap");
    Path converted = folder.resolve("converted");
    var payloads =
        Tools.tshark(
            real,
            "-d",
            "udp.port==2000,rtp",
            "-T",
            "fields",
            "-e",
            "rtp.payload",
            "-F",
            "pcapng",
            "-w",
            converted.toString(),
            "-P");
    for (Path file : new Path[] {real, converted}) {
      var result = new Captures.Result(Input.open(file));
      assertThat(result.bytes)
          .hasSize(16 * 7 * 188)
          .isEqualTo(Hex.bytes(String.join("", payloads)));
      assertThat(result.report.chosenFlow().orElseThrow().toString())
          .endsWith("> 235.0.2.1:2000 RTP");
      assertThat(result.report.discards()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 4, " + MACS + "0800",
    "1, 6, " + MACS + "8100 0064 86DD",
    "1, 4, " + MACS + "88A8 0001 8100 0064 0800",
    "113, 4, 0002 0001 0006 0200000000010000 0800",
    "276, 6, 86DD 0000 00000002 0001 02 06 0200000000010000",
    "101, 4, ''",
    "229, 6, ''",
    "0, 4, 02000000",
    "108, 6, 00000018"
  })
  void readsEachLink(int linkType, int version, String header) throws IOException {
    byte[] frame =
        join(Hex.bytes(header), version == 4 ? ipv4(1234, TS) : ipv6(1234, TS), hex("DEADBEEF"));
    for (byte[] file :
        new byte[][] {
          pcap(BIG_ENDIAN, true, linkType, frame), pcap(LITTLE_ENDIAN, false, linkType, frame)
        }) {
      var result = read(file);
      assertThat(result.bytes).isEqualTo(TS);
      assertThat(result.report.flows().get(0))
          .hasToString(
              version == 4
                  ? "10.0.0.1:5000 > 239.1.1.1:1234 UDP"
                  : "[2001:db8::1]:5000 > [ff3e::1]:1234 UDP");
    }
  }

  private static byte[] bigEndianPcapng(byte[] frame) {
    int size = 32 + frame.length;
    return join(
        hex("0A0D0D0A 0000001C 1A2B3C4D 0001 0000 FFFFFFFFFFFFFFFF 0000001C"),
        hex("00000001 00000020 0065 0000 00000000 0009 0001 09000000 00000000 00000020"),
        hex("00000BAD 00000010 12345678 00000010"),
        hex("00000006 %08X 00000000 00000001 00000005 %08X %08X", size, frame.length, frame.length),
        frame,
        hex("%08X 00000003 %08X %08X", size, size - 16, frame.length),
        frame,
        hex("%08X", size - 16));
  }

  @Test
  void readsBigEndianPcapngWithNanosecondsAndSimplePackets() throws IOException {
    byte[] file = bigEndianPcapng(ipv4(1234, TS));
    assertThat(read(join(file, file)).bytes).isEqualTo(join(TS, TS, TS, TS));
    var reader = PcapReader.of(new ByteArrayInputStream(file), "in");
    assertThat(reader.next()).isTrue();
    assertThat(reader.nanos()).isEqualTo((1L << 32) + 5);
  }

  @Test
  void takesOffCsrcsExtensionAndPadding() throws IOException {
    byte[] rtp =
        join(
            hex("B221 0001 00000000 12345678 47474747 47474747 BEDE 0001 47000010"),
            TS,
            hex("000003"));
    assertThat(read(rawPcap(ipv4(1234, rtp))).bytes).isEqualTo(TS);
  }

  @Test
  void putsRtpInOrderAndCountsWhatIsMissing() throws IOException {
    byte[][] frames =
        IntStream.of(0, 2, 1, 1, 3, 5)
            .mapToObj(i -> ipv4(1234, rtp((0xFFFE + i) % 0x10000, packets(i, 1))))
            .toArray(byte[][]::new);
    var result = read(rawPcap(frames));
    assertThat(result.bytes).isEqualTo(join(packets(0, 4), packets(5, 1)));
    assertThat(result.report.discards())
        .isEqualTo(Map.of(NetworkDiscard.RTP_LOST, 1L, NetworkDiscard.RTP_REPEATED_OR_LATE, 1L));
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "15, 1", "19, 1", "20, 0", "2047, 0"})
  void waitsForAsManyDatagramsAsAllowed(int limit, long lost) throws IOException {
    // Twenty overtake the second, across the wrap of the sequence number.
    byte[][] frames =
        IntStream.rangeClosed(0, 21)
            .map(i -> i == 0 ? 0 : i == 21 ? 1 : i + 1)
            .mapToObj(i -> ipv4(1234, rtp((0xFFF6 + i) % 0x10000, packets(i, 1))))
            .toArray(byte[][]::new);
    var input = Input.of(new ByteArrayInputStream(rawPcap(frames)), "in").limitReordering(limit);
    var result = new Captures.Result(input);
    assertThat(result.bytes)
        .isEqualTo(lost == 0 ? packets(0, 22) : join(packets(0, 1), packets(2, 20)));
    assertThat(result.report.discards().getOrDefault(NetworkDiscard.RTP_LOST, 0L)).isEqualTo(lost);
  }

  @ParameterizedTest
  @CsvSource({"7 7 7 7", "7 8 7 8", "7 9 9 10"})
  void aSequenceNumberThatComesWithOtherBytesIsNoRepeat(String numbers) throws IOException {
    String[] each = numbers.split(" ", -1);
    byte[][] frames =
        IntStream.range(0, 4)
            .mapToObj(i -> ipv4(1234, rtp(Integer.parseInt(each[i]), packets(i, 1))))
            .toArray(byte[][]::new);
    assertThat(read(rawPcap(frames)).bytes).isEqualTo(packets(0, 4));
  }

  @Test
  void theFirstDatagramOfACaptureMayHaveOvertakenOthers() throws IOException {
    byte[][] frames =
        IntStream.of(2, 0, 1, 3)
            .mapToObj(i -> ipv4(1234, rtp(i, packets(i, 1))))
            .toArray(byte[][]::new);
    var result = read(rawPcap(frames));
    assertThat(result.bytes).isEqualTo(packets(0, 4));
    assertThat(result.report.discards()).isEmpty();
  }

  @Test
  void forwardErrorCorrectionIsNoFlow() throws IOException {
    byte[] header = hex("8060 0001 00000000 00000000  0000 0524 A1 000000 00000000 00 05 05 00");
    var result =
        read(rawPcap(ipv4(1236, join(header, packets(9, 7))), ipv4(1234, rtp(0, packets(0, 7)))));
    assertThat(result.bytes).isEqualTo(packets(0, 7));
    assertThat(result.report.flows()).hasSize(1);
  }

  @Test
  void joinsPacketsThatSpanDatagrams() throws IOException {
    byte[] all = packets(0, 50);
    byte[][] frames =
        IntStream.range(0, 7)
            .mapToObj(
                i ->
                    ipv4(
                        1234,
                        Arrays.copyOfRange(all, i * 1472, Math.min(all.length, (i + 1) * 1472))))
            .toArray(byte[][]::new);
    assertThat(read(rawPcap(frames)).bytes).isEqualTo(all);
  }

  @Test
  void listsFlowsAndReadsTheChosenOne() throws IOException {
    byte[] other = packets(20, 7);
    byte[] file =
        rawPcap(ipv4(53, new byte[300]), ipv4(1234, TS), ipv6(5004, rtp(1, other)), ipv4(1234, TS));
    var first = read(file);
    assertThat(first.bytes).isEqualTo(join(TS, TS));
    assertThat(first.report.flows()).extracting(Flow::datagrams).containsExactly(2L, 1L);
    for (String choice : new String[] {"2", ":5004", "[ff3e::1]", "[2001:db8::1]@[ff3e::1]:5004"}) {
      assertThat(new Captures.Result(input(file).chooseFlow(Flow.matching(choice))).bytes)
          .as(choice)
          .isEqualTo(other);
    }
    assertThatThrownBy(() -> new Captures.Result(input(file).chooseFlow(Flow.matching("3"))))
        .hasMessageContainingAll("no such flow", "1) 10.0.0.1", "2) [2001");
  }

  @Test
  void countsEachFrameThatItCannotUse() throws IOException {
    byte[] good = ipv4(1234, TS);
    byte[] fragment = good.clone();
    fragment[6] = 0x20;
    byte[] tcp = good.clone();
    tcp[9] = 6;
    byte[] file = rawPcap(good, fragment, tcp, Arrays.copyOf(good, 96), good);
    assertThat(read(Arrays.copyOf(file, file.length - 1)).report.discards())
        .isEqualTo(
            Map.of(
                NetworkDiscard.IP_FRAGMENT,
                1L,
                NetworkDiscard.NOT_UDP,
                1L,
                NetworkDiscard.MALFORMED_FRAME,
                1L,
                NetworkDiscard.TRUNCATED_CAPTURE,
                1L));
    assertThatThrownBy(() -> read(rawPcap(fragment)))
        .hasMessage("in is a capture with no transport stream in UDP or RTP (ip fragment 1)");
  }

  @Test
  void survivesDamageToAnyHeader() {
    var random = new Random(3);
    byte[] frame = ipv6(1, rtp(1, packets(0, 1)));
    for (int i = 0; i < 3000; i++) {
      byte[] file = i % 2 == 0 ? bigEndianPcapng(frame) : rawPcap(frame, frame);
      for (int n = 0; n < 3; n++) {
        file[random.nextInt(190)] = (byte) (random.nextBoolean() ? random.nextInt() : 0);
      }
      Throwable failure = catchThrowable(() -> read(file));
      assertThat(failure == null || failure instanceof InputFormatException)
          .as("%s", failure)
          .isTrue();
    }
  }

  @Test
  void allocatesNothingForADatagram() throws IOException {
    byte[][] frames =
        IntStream.range(0, 60).mapToObj(i -> ipv4(1234, rtp(i, TS))).toArray(byte[][]::new);
    var thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] allocated = new long[frames.length];
    int[] count = {0};
    input(rawPcap(frames))
        .read(
            (bytes, at, length) -> allocated[count[0]++] = thread.getCurrentThreadAllocatedBytes());
    assertThat(allocated[59]).isPositive().isEqualTo(allocated[20]);
  }

  @Test
  void writesWhatWiresharkReads() throws Exception {
    Path file = folder.resolve("out.pcap");
    try (var out = Files.newOutputStream(file)) {
      new PcapWriter(out)
          .writeEthernet(
              1_500_000_123_456L,
              0x01005E010101L,
              0x020000000001L,
              LinkFrame.IPV4,
              Bytes.of(ipv4(1234, TS)));
    }
    assertThat(
            Tools.tshark(
                file,
                "-T",
                "fields",
                "-e",
                "frame.time_epoch",
                "-e",
                "eth.dst",
                "-e",
                "ip.dst",
                "-e",
                "udp.length"))
        .containsExactly("1500.000123000\t01:00:5e:01:01:01\t239.1.1.1\t1324");
  }
}
