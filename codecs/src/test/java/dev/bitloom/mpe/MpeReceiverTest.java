package dev.bitloom.mpe;

import static dev.bitloom.mpe.Datagrams.hex;
import static dev.bitloom.mpe.Datagrams.ip;
import static dev.bitloom.mpe.Datagrams.section;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.bitloom.ipmac.Address;
import dev.bitloom.signalling.SignallingReceiver;
import dev.bitloom.testsupport.Corpus;
import dev.bitloom.testsupport.Hex;
import dev.bitloom.transport.SectionDemux;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MpeReceiverTest {
  private static final String SNAP = "AAAA03 000000 88B5";

  private final SectionDemux demux = new SectionDemux();
  private final Datagrams.Collector out = new Datagrams.Collector();
  private final byte[] v4 = ip("10.0.0.1", 30);
  private final byte[] v6 = ip("ff3e::1", 45);

  private void feed(String... sections) {
    for (String fields : sections) {
      byte[] section = section(fields);
      demux.feedSection(section, 0, section.length);
    }
  }

  @Test
  void theCaptureGivesIts660Datagrams() throws Exception {
    var mpe = new MpeReceiver(demux, out);
    var signalled =
        MpeReceiver.builder().signalling(new SignallingReceiver(demux)).build(demux, d -> {});
    demux.feed(Corpus.bytes("captures/mpe-udp.ts"));

    var digest = MessageDigest.getInstance("SHA-256");
    out.datagrams.forEach(digest::update);
    assertThat(hex(digest.digest()))
        .isEqualTo("57b422cb53032a6852eafe8af72811f8f6caea2727ae7aed81c97d1110fa81a2");
    assertThat(mpe.datagramCounts()).isEqualTo(Map.of(1001, 660L));
    assertThat(mpe.byteCounts()).isEqualTo(Map.of(1001, 660L * 1344));
    assertThat(mpe.discards().total()).isZero();
    assertThat(signalled.datagramCounts()).containsOnlyKeys(1001);
  }

  @Test
  void stuffingIsRemovedFromIpAndKeptForOtherProtocols() {
    new MpeReceiver(demux, out);
    feed(
        "0605 C1 0000 04030201" + hex(v4) + "FFFF",
        "0605 C1 0000 04030201" + hex(v6) + "000000",
        "0605 C3 0000 04030201 AAAA03 000000 86DD" + hex(v6) + "55",
        "0605 C3 0000 04030201 AAAA03 00000C 0800 0102FF");

    assertThat(out.datagrams).containsExactly(v4, v6, v6, Hex.bytes("0102FF"));
    assertThat(out.labels)
        .containsExactly(
            "010203040506 0 0800",
            "010203040506 0 86dd",
            "010203040506 0 86dd",
            "010203040506 c 0800");
  }

  @Test
  void everyFaultIsCountedUnderItsCause() {
    var mpe = new MpeReceiver(demux, out);
    feed(
        "0605 C1 0000 0403",
        "0605 C1 0201 04030201 00",
        "0605 C0 0000 04030201" + hex(v4),
        "0605 C5 0000 04030201" + hex(v4),
        "0605 D1 0000 04030201" + hex(v4),
        "0605 C3 0000 04030201 424203 0000000000",
        "0605 C1 0000 04030201" + hex(Arrays.copyOf(v4, 29)),
        "0605 C1 0000 04030201",
        "0605 C3 0000 04030201 AAAA03 000000 86DD" + hex(v4));

    assertThat(out.datagrams).isEmpty();
    assertThat(mpe.discards().toMap())
        .isEqualTo(
            Map.of(
                MpeDiscard.MALFORMED_SECTION, 2L,
                MpeDiscard.NOT_CURRENT, 1L,
                MpeDiscard.SCRAMBLED_ADDRESS, 1L,
                MpeDiscard.SCRAMBLED_PAYLOAD, 1L,
                MpeDiscard.NOT_SNAP, 1L,
                MpeDiscard.MALFORMED_IP, 3L));
  }

  @Test
  void interleavedDatagramsAreJoinedByAddress() {
    new MpeReceiver(demux, out);
    feed(
        "0100 C3 0002 00000000" + SNAP + "11",
        "0200 C1 0001 00000000" + hex(Arrays.copyOf(v4, 7)),
        "0100 C3 0102 00000000 22",
        "0200 C1 0101 00000000" + hex(Arrays.copyOfRange(v4, 7, 30)) + "FFFF",
        "0100 C3 0202 00000000 33");

    assertThat(out.datagrams).containsExactly(v4, Hex.bytes("112233"));
  }

  @Test
  void aLostSectionCostsItsDatagramOnly() {
    var mpe = new MpeReceiver(demux, out);
    String first = "0100 C3 0002 00000000" + SNAP + "11";
    String second = "0100 C3 0102 00000000 22";
    String third = "0100 C3 0202 00000000 33";
    feed(first, third, first, second, first, second, third, first);
    mpe.close();

    assertThat(out.datagrams).containsExactly(Hex.bytes("112233"));
    assertThat(mpe.discards().toMap())
        .isEqualTo(Map.of(MpeDiscard.INCOMPLETE_DATAGRAM, 3L, MpeDiscard.ORPHAN_SECTION, 1L));
  }

  @Test
  void theOldestUnfinishedDatagramsGiveWayAtTheLimits() {
    var roomy = new MpeReceiver(demux, datagram -> {});
    var wide = MpeReceiver.builder().maxOpenDatagrams(300).build(demux, datagram -> {});
    var tight = MpeReceiver.builder().maxReassemblyBytes(20_000).build(demux, out);
    for (int mac = 0; mac < 300; mac++) {
      feed("%04x C3 0001 00000000".formatted(mac) + SNAP);
    }
    feed("FFFF C3 0003 00000000" + SNAP, "FFFF C3 0103 00000000", "FFFF C3 0203 00000000");
    feed("FFFE C3 0009 00000000" + SNAP, "FFFF C3 0303 00000000 77");

    assertThat(out.datagrams).containsExactly(Hex.bytes("77"));
    assertThat(tight.discards().toMap()).isEqualTo(Map.of(MpeDiscard.OVER_LIMIT, 301L));
    assertThat(roomy.discards().toMap()).isEqualTo(Map.of(MpeDiscard.OVER_LIMIT, 46L));
    assertThat(wide.discards().toMap()).isEqualTo(Map.of(MpeDiscard.OVER_LIMIT, 2L));
  }

  @Test
  void aMacFilterComparesTheValidBytesAndPassesBroadcasts() {
    var options = MpeReceiver.builder().address(Address.parse("01:02:03:04:05:06"));
    var exact = options.build(demux, datagram -> {});
    options.macAddressRange(2).build(demux, out);
    for (String mac :
        List.of(
            "0605 C1 0000 04030201",
            "0605 C1 0000 99999999",
            "0705 C1 0000 04030201",
            "FFFF C1 0000 FFFFFFFF")) {
      feed(mac + hex(v4));
    }

    assertThat(out.labels)
        .containsExactly("010203040506 0 0800", "999999990506 0 0800", "ffffffffffff 0 0800");
    assertThat(exact.discards().toMap()).isEqualTo(Map.of(MpeDiscard.OTHER_ADDRESS, 2L));
  }

  @Test
  void anIpFilterGoesByTheHeader() {
    MpeReceiver.builder()
        .address(Address.parse("::9@ff3e::1"))
        .address(Address.parse("10.0.0.8@10.0.0.1"))
        .address(Address.parse("10.0.0.2"))
        .build(demux, out);
    byte[] other = ip("10.0.0.2", 20);
    for (byte[] datagram : List.of(v4, v6, other)) {
      feed("0000 C1 0000 00000000" + hex(datagram));
    }

    assertThat(out.datagrams).containsExactly(v6, other);
  }

  @Test
  void aDescramblerWorksOnACopy() {
    var descrambler =
        new Descrambler() {
          @Override
          public boolean descramblePayload(
              int pid, int control, long mac, byte[] bytes, int offset, int length) {
            for (int i = offset; i < offset + length; i++) {
              bytes[i] ^= (byte) mac;
            }
            return control == 2;
          }

          @Override
          public long descrambleAddress(int pid, int control, long mac) {
            return mac + control;
          }
        };
    var mpe = MpeReceiver.builder().descrambler(descrambler).build(demux, out);
    byte[] section = section("FC00 EF 0000 00000000 5555FC FFFFFF 774A FE");
    byte[] before = section.clone();
    demux.feedSection(section, 0, section.length);
    feed("0000 D1 0000 00000000" + hex(v4));

    assertThat(out.datagrams).containsExactly(Hex.bytes("01"));
    assertThat(out.labels).containsExactly("0000000000ff 0 88b5");
    assertThat(section).isEqualTo(before);
    assertThat(mpe.discards().toMap()).isEqualTo(Map.of(MpeDiscard.SCRAMBLED_PAYLOAD, 1L));
  }

  @Test
  void aSerialNumberNeedsAnInt() {
    var options = MpeReceiver.builder().address(Address.parse("serial:01"));

    assertThatIllegalStateException().isThrownBy(() -> options.build(demux, out));
  }
}
