package dev.bitloom.syntax.biop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.StructureWriter;
import dev.bitloom.syntax.atsc.TimeStampDescriptorWriter;
import dev.bitloom.testsupport.Hex;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class BiopTest {
  private static final String NSAP = "00 00 00000008 01 00015A 0001 0002 0003 FFFFFFFF";
  private static final String LOCATION =
      "14" + NSAP + "00000001 00000002 6100 00000004 66696C00 00000000";

  private final byte[] buffer = new byte[512];

  @Test
  void writesAFile() {
    var out = new BiopMessageWriter().wrap(buffer, 0).objectKey(Hex.bytes("01"));
    var file = out.body(new FileMessageWriter());
    file.objectInfo(new FileInfoWriter())
        .contentSize(2)
        .descriptors()
        .add(new TimeStampDescriptorWriter())
        .timeStamp(1000);
    file.content(Bytes.ofUtf8("hi"));

    assertThat(written(out))
        .isEqualTo(
            Hex.bytes(
                """
        42494F50 01 00 00 00 00000029 01 01 00000004 66696C00
        0012 0000000000000002 B908 00000000000003E8  # objectInfo
        00 00000006 00000002 6869
        """));
  }

  @Test
  void writesAGatewayWithALink() {
    var out =
        new BiopMessageWriter()
            .wrap(buffer, 0)
            .objectKey(Hex.bytes("00"))
            .objectKind(DirectoryMessage.SERVICE_GATEWAY);
    var binding = out.body(new DirectoryMessageWriter()).bindings().add();
    binding.nameComponents().add().id(Bytes.ofUtf8("b")).kind(Bytes.ofUtf8("fil"));
    var ior =
        binding.bindingType(Binding.Type.NOBJECT).objectRef().typeId(Bytes.ofUtf8("DSM::File"));
    var location = ior.taggedProfiles().add(new LiteOptionsProfileBodyWriter()).serviceLocation();
    location
        .serviceDomain(new DvbCarouselNsapAddressWriter())
        .carouselId(8)
        .transportStreamId(1)
        .originalNetworkId(2)
        .serviceId(3);
    location.nameComponents().add().id(Bytes.ofUtf8("a")).kind(Bytes.ofUtf8("fil"));

    assertThat(written(out))
        .isEqualTo(
            Hex.bytes(
                "42494F50 01 00 00 00 0000006D 01 00 00000004 73726700 0000 00 0000005C 0001"
                    + "01 02 6200 04 66696C00 01"
                    + "0000000A 44534D3A3A46696C6500 FFFF 00000001 49534F05 00000032 00 01 49534F46 2B"
                    + LOCATION
                    + "0000"));
  }

  @Test
  void readsAServiceLocationWithEitherWidthOfLength() {
    var narrow =
        new LiteOptionsProfileBodyView().wrap(Bytes.of(Hex.bytes("00 01 49534F46 2B" + LOCATION)));
    var wide =
        new LiteOptionsProfileBodyView()
            .wrap(Bytes.of(Hex.bytes("00 01 49534F46 0000002B" + LOCATION)));

    for (ServiceLocation location : List.of(narrow.serviceLocation(), wide.longServiceLocation())) {
      assertThat(location.nameComponents().iterator().next().id().toUtf8()).isEqualTo("a");
      assertThat(new DvbCarouselNsapAddressView().wrap(location.serviceDomain()).serviceId())
          .isEqualTo(3);
    }
  }

  @Test
  void readsAStreamEventUnderItsFullKind() {
    var message =
        new BiopMessageView()
            .wrap(
                Bytes.of(
                    Hex.bytes(
                        """
        42494F50 01 00 00 00 00000043 01 07 00000012 42494F503A3A53747265616D4576656E7400
        0013 01 78 FFFFFFFE 000F423F 01 00 01  0001 03 676F00  # Info_T, EventList_T
        01 00000009 0000
        0000000B 01 0000 000D 000C 00 01 0005
        """)));
    var events = new StreamEventMessageView().wrap(message.body());
    var info = new StreamEventInfoView().wrap(events.objectInfo());

    assertThat(message.kind()).isEqualTo(ObjectKind.STREAM_EVENT);
    assertThat(info.info().durationSeconds()).isEqualTo(-2);
    assertThat(info.info().durationMicroSeconds()).isEqualTo(999_999);
    assertThat(info.eventNames().iterator().next().eventName().toUtf8()).isEqualTo("go");
    assertThat(events.serviceContextList().iterator().next().contextId()).isEqualTo(9);
    assertThat(events.taps().iterator().next().associationTag()).isEqualTo(0x0C);
    assertThat(events.eventIds().toArray()).containsExactly(5);
  }

  @Test
  void writesAStream() {
    var out = new BiopMessageWriter().wrap(buffer, 0).objectKey(Hex.bytes("02"));
    var stream = out.body(new StreamMessageWriter());
    stream.objectInfo(new StreamInfoWriter()).durationSeconds(60).video(1);
    stream.taps().add().use(0x18).associationTag(1);

    assertThat(written(out))
        .isEqualTo(
            Hex.bytes(
                "42494F50 01 00 00 00 00000025 01 02 00000004 73747200 000C 00 0000003C 00000000 00 01 00"
                    + "00 00000008 01 0000 0018 0001 00"));
  }

  private byte[] written(StructureWriter out) {
    return Arrays.copyOf(buffer, out.finish());
  }
}
