package dev.bitloom.syntax.mpeg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.testsupport.Hex;
import org.junit.jupiter.api.Test;

/** Against bytes worked out from the syntax tables of ISO/IEC 13818-1. */
class PacketSyntaxTest {
  private final byte[] buffer = new byte[256];

  private static Bytes bytes(String hex) {
    return Bytes.of(Hex.bytes(hex));
  }

  @Test
  void packetWithClockReference() {
    Bytes expected = bytes("47 4100 35 08 10 80000000 FF2B FF AB");
    var out =
        new TransportPacketWriter()
            .wrap(buffer, 0)
            .payloadUnitStartIndicator(true)
            .pid(0x100)
            .adaptationFieldControl(3)
            .continuityCounter(5);
    out.adaptationField()
        .discontinuityIndicator(false)
        .pcrFlag(true)
        .programClockReferenceBase(0x100000001L)
        .programClockReferenceExtension(299)
        .stuffing(bytes("FF"));
    assertThat(Bytes.of(buffer, 0, out.payload(bytes("AB")).finish())).isEqualTo(expected);

    var packet = new TransportPacketView().wrap(expected);
    assertThat(packet.adaptationField().pcr()).isEqualTo(0x100000001L * 300 + 299);
    assertThat(packet.payload()).hasToString("ab");
    assertThat(new TransportPacketHeaderView().wrap(expected).pid()).isEqualTo(0x100);
  }

  @Test
  void adaptationFieldMayBeItsLengthAlone() {
    assertThat(Bytes.of(buffer, 0, new AdaptationFieldWriter().wrap(buffer, 0).finish()))
        .hasToString("00");
    var packet = new TransportPacketView().wrap(bytes("47 0100 30 00 FFAB"));
    assertThat(packet.adaptationField().pcrFlag()).isFalse();
    assertThat(packet.payload()).hasToString("ffab");
  }

  @Test
  void adaptationFieldWithExtension() {
    var field = new AdaptationFieldView().wrap(bytes("10 07 FE 01AA 0B FF 8005 C00006 2100010003"));
    assertThat(field.spliceCountdown()).isEqualTo(-2);
    assertThat(field.transportPrivateData()).hasToString("aa");
    assertThat(field.extension().ltwOffset()).isEqualTo(5);
    assertThat(field.extension().piecewiseRate()).isEqualTo(6);
    assertThat(field.extension().dtsNextAu()).isEqualTo(1);
  }

  @Test
  void pesPacketJoinsItsTimeStamps() {
    Bytes expected = bytes("000001 BD 000E 84 C0 0A 398D15CF13 110005BF21 42");
    var out = new PesPacketWriter().wrap(buffer, 0).streamId(PesPacket.PRIVATE_STREAM_1);
    out.header()
        .dataAlignmentIndicator(true)
        .ptsDtsFlags(PesHeader.PTS_AND_DTS)
        .pts(0x123456789L)
        .dts(90_000);
    assertThat(Bytes.of(buffer, 0, out.data(bytes("42")).finish())).isEqualTo(expected);

    var packet = new PesPacketView().wrap(expected);
    assertThat(packet.header().pts()).isEqualTo(0x123456789L);
    assertThat(packet.header().dts()).isEqualTo(90_000);
    assertThat(packet.data()).hasToString("42");
  }

  @Test
  void privateStream2HasNoHeader() {
    var packet = new PesPacketView().wrap(bytes("000001 BF 0002 8000 FF"));
    assertThat(packet.hasHeader()).isFalse();
    assertThat(packet.data()).hasToString("8000");
    assertThat(new PesPrefixView().wrap(bytes("000001 E0 0000")).pesPacketLength()).isZero();
  }

  @Test
  void pesHeaderWithEveryOtherField() {
    var header =
        new PesHeaderView()
            .wrap(bytes("80 3F 15 C40004002C0F 800013 25 83 1234 3F 85C2 6010 81AA FF"));
    assertThat(header.escrBase()).isEqualTo(5);
    assertThat(header.escrExtension()).isEqualTo(7);
    assertThat(header.esRate()).isEqualTo(9);
    assertThat(header.trickMode().repCntrl()).isEqualTo(5);
    assertThat(header.additionalCopyInfo()).isEqualTo(3);
    assertThat(header.previousPesPacketCrc()).isEqualTo(0x1234);
    assertThat(header.extension().programPacketSequenceCounter()).isEqualTo(5);
    assertThat(header.extension().pStdBufferSize()).isEqualTo(16);
    assertThat(header.extension().pesExtensionField()).hasToString("aa");
    assertThat(header.stuffing()).hasToString("ff");
  }

  @Test
  void sectionHeadersNeedNoBody() {
    assertThat(new SectionHeaderView().wrap(bytes("C8 7123")).sectionLength()).isEqualTo(0x123);
    var header = new LongSectionHeaderView().wrap(bytes("C8 F123 ABCD C6 01 02"));
    assertThat(header.tableIdExtension()).isEqualTo(0xABCD);
    assertThat(header.versionNumber()).isEqualTo(3);
    assertThat(header.currentNextIndicator()).isFalse();
    assertThat(header.lastSectionNumber()).isEqualTo(2);
  }
}
