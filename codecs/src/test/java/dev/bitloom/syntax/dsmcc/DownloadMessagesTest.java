package dev.bitloom.syntax.dsmcc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Crc32;
import dev.bitloom.runtime.StructureWriter;
import dev.bitloom.syntax.biop.BiopProfileBodyView;
import dev.bitloom.syntax.biop.ConnBinderView;
import dev.bitloom.syntax.biop.ModuleInfoView;
import dev.bitloom.syntax.biop.ObjectLocationView;
import dev.bitloom.syntax.biop.ServiceGatewayInfoView;
import dev.bitloom.syntax.mpeg.SiDescriptorWriter;
import dev.bitloom.testsupport.Corpus;
import dev.bitloom.testsupport.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class DownloadMessagesTest {
  private final byte[] buffer = new byte[4096];

  private static DownloadMessageView message(String file, int index) {
    var section =
        new DownloadSectionView()
            .wrap(Bytes.of(Corpus.sections("sections/" + file + ".sec").get(index)));
    assertThat(section.isIntact()).isTrue();
    return section.message();
  }

  @Test
  void readsTheGroupsOfADsi() {
    var message = message("dsi-groups", 0);
    var dsi = new DownloadServerInitiateView().wrap(message);
    var groups = new ArrayList<String>();
    for (var group : new GroupInfoIndicationView().wrap(dsi.privateData()).groups()) {
      groups.add("%X %X".formatted(group.groupId(), group.groupSize()));
      for (var entry : group.groupCompatibility().descriptors()) {
        groups.add(
            "%X %X %X %X %X"
                .formatted(
                    entry.descriptorType(),
                    entry.specifierType(),
                    entry.specifierData(),
                    entry.model(),
                    entry.version()));
        entry
            .subDescriptors()
            .forEach(
                sub -> groups.add(sub.subDescriptorType() + " " + sub.additionalInformation()));
      }
    }

    assertThat(message.transactionId()).isEqualTo(0x8000_0000L);
    assertThat(dsi.serverId()).hasToString("ff".repeat(20));
    assertThat(groups)
        .containsExactly(
            "80000002 58860",
            "1 1 237C 88 16",
            "2 1 237C 180 2",
            "40 1 237C 0 0",
            "80000003 12345",
            "2 1 237C 1 1",
            "1 deadbeef");
    assertThat(new SsuGroupInfoIndicationView().tryWrap(dsi.privateData())).isFalse();
  }

  @Test
  void readsEachModuleDescriptor() {
    var dii = new DownloadInfoIndicationView().wrap(message("dii-descriptors", 0));
    var module = dii.modules().iterator().next();
    var info = new ModuleInfoView().wrap(module.moduleInfo());
    var next = new CarouselDescriptorsView().wrap(info.userInfo()).descriptors().iterator();

    assertThat(
            new long[] {
              dii.downloadId(),
              dii.blockSize(),
              module.moduleId(),
              module.moduleSize(),
              module.moduleVersion(),
              info.moduleTimeOut(),
              info.blockTimeOut(),
              info.minBlockTime()
            })
        .containsExactly(0x12345678, 0x2345, 1, 2, 3, 4, 5, 6);
    assertThat(new TypeDescriptorView().wrap(next.next()).text().toUtf8()).isEqualTo("foo");
    assertThat(new NameDescriptorView().wrap(next.next()).text().toUtf8()).isEqualTo("bar");
    assertThat(new InfoDescriptorView().wrap(next.next()))
        .extracting(d -> d.iso639LanguageCode(), d -> d.text().toUtf8())
        .containsExactly(0x656E67, "das information");
    assertThat(new ModuleLinkDescriptorView().wrap(next.next()))
        .extracting(d -> d.positionCode(), d -> d.moduleId())
        .containsExactly(0x12, 0x3456);
    assertThat(new Crc32DescriptorView().wrap(next.next()).crc32()).isEqualTo(0xFEDCBA98L);
    assertThat(new LocationDescriptorView().wrap(next.next()).locationTag()).isEqualTo(0xAB);
    assertThat(new EstDownloadTimeDescriptorView().wrap(next.next()).estDownloadTime())
        .isEqualTo(0x12345678);
    assertThat(new GroupLinkDescriptorView().wrap(next.next()))
        .extracting(d -> d.positionCode(), d -> d.groupId())
        .containsExactly(0x78, 0x12345678L);
    assertThat(new CompressedModuleDescriptorView().wrap(next.next()))
        .extracting(d -> d.compressionMethod(), d -> d.originalSize())
        .containsExactly(0x66, 0x87654321L);
    assertThat(new SsuModuleTypeDescriptorView().wrap(next.next()).ssuModuleType()).isEqualTo(0xAB);
    assertThat(new SubgroupAssociationDescriptorView().wrap(next.next()).subgroupTag())
        .isEqualTo(0x123456789AL);
    assertThat(new LabelDescriptorView().wrap(next.next()).label().toUtf8()).isEqualTo("foo-bar");
    assertThat(new CachingPriorityDescriptorView().wrap(next.next()))
        .extracting(d -> d.priorityValue(), d -> d.transparencyLevel())
        .containsExactly(0x23, 0x45);
    assertThat(new ContentTypeDescriptorView().wrap(next.next()).contentType().toUtf8())
        .isEqualTo("foo:bar");
    assertThat(next.hasNext()).isFalse();
  }

  @Test
  void readsTheMessagesOfAnObjectCarousel() {
    var dsi = new DownloadServerInitiateView().wrap(message("object-carousel-messages", 0));
    var ior = new ServiceGatewayInfoView().wrap(dsi.privateData()).objectRef();
    var parts =
        new BiopProfileBodyView()
            .wrap(ior.taggedProfiles().iterator().next())
            .liteComponents()
            .iterator();
    var location = new ObjectLocationView().wrap(parts.next());
    var tap = new ConnBinderView().wrap(parts.next()).taps().iterator().next();
    var selector = new MessageSelectorView().wrap(tap.selector());
    assertThat(ior.typeId().toUtf8()).isEqualTo("srg");
    assertThat(
            new long[] {
              location.carouselId(),
              location.moduleId(),
              tap.use(),
              tap.associationTag(),
              selector.transactionId(),
              selector.timeout()
            })
        .containsExactly(10, 1, 0x16, 10, 0x8000_0002L, 60_000_000);

    var sizes = new ArrayList<Long>();
    new DownloadInfoIndicationView()
        .wrap(message("object-carousel-messages", 1))
        .modules()
        .forEach(module -> sizes.add(module.moduleSize()));
    assertThat(sizes).containsExactly(0x85L, 0x5C902L, 0x746EL);

    var data = message("object-carousel-messages", 2);
    var block = new DownloadDataBlockView().wrap(data);
    var header = new BlockHeaderView().wrap(data.encodedArray(), 0, 26);
    assertThat(
            new long[] {
              data.downloadId(),
              block.moduleId(),
              block.moduleVersion(),
              block.blockNumber(),
              block.blockData().length()
            })
        .containsExactly(10, 3, 0x7D, 0, 0xFE2);
    assertThat(
            new long[] {
              header.downloadId(), header.moduleId(), header.moduleVersion(), header.blockNumber()
            })
        .containsExactly(10, 3, 0x7D, 0);
  }

  @Test
  void readsStreamDescriptors() {
    var next =
        new StreamDescriptorSectionView()
            .wrap(Bytes.of(Corpus.bytes("sections/stream-descriptors.sec")))
            .descriptors()
            .iterator();
    var reference = new NptReferenceDescriptorView();
    var event = new StreamEventDescriptorView();

    assertThat(reference.wrap(next.next()).contentId()).isEqualTo(0x7F);
    reference.wrap(next.next());
    assertThat(
            new long[] {
              reference.contentId(),
              reference.stcReference(),
              reference.nptReference(),
              reference.scaleNumerator(),
              reference.scaleDenominator()
            })
        .containsExactly(3, 0x123456789L, 0x198765432L, 10, 13);
    assertThat(new NptEndpointDescriptorView().wrap(next.next()))
        .extracting(d -> d.startNpt(), d -> d.stopNpt())
        .containsExactly(0x123456789L, 0x12345ABCDL);
    assertThat(new StreamModeDescriptorView().wrap(next.next()).streamMode()).isEqualTo(1);
    assertThat(event.wrap(next.next()).eventNpt()).isEqualTo(0x123456789L);
    assertThat(event.wrap(next.next()).privateData()).hasToString("010203");
    assertThat(event.wrap(next.next()).eventId()).isEqualTo(3);
  }

  @Test
  void writesBothEmptyFormsOfTheCompatibilityDescriptor() {
    var out = new CompatibilityDescriptorWriter();

    assertThat(written(out.wrap(buffer, 0))).isEqualTo(Hex.bytes("0000"));
    assertThat(written(out.wrap(buffer, 0).noDescriptors())).isEqualTo(Hex.bytes("0002 0000"));
    assertThat(new CompatibilityDescriptorView().wrap(buffer, 0, 4).descriptors()).isEmpty();
  }

  @Test
  void writesACancelBehindAnAdaptationHeader() {
    var out = new DownloadMessageWriter().wrap(buffer, 0).transactionId(0x8000_0002L);
    out.adaptationHeader()
        .adaptationData(new AdaptationHeaderConditionalAccessWriter())
        .caSystemId(0x0B00)
        .conditionalAccessData(Hex.bytes("AA"));
    out.body(new DownloadCancelWriter()).downloadId(7).downloadCancelReason(1);

    assertThat(written(out))
        .isEqualTo(
            Hex.bytes(
                "11 03 1005 80000002 FF 07 0013  01 FF 0B00 0001 AA  00000007 0000 0000 01 FF 0000"));
  }

  @Test
  void readsABlockBehindAnAdaptationHeaderInASectionWithoutACrc() {
    byte[] bytes =
        Hex.bytes(
            "3C 7024 0001 C1 00 00  11 03 1003 00000007 FF 08 000F  04 FFFF 29 0003 0003  0001 02 FF 0003 AB  00000000");
    var section = new DownloadSectionView().wrap(Bytes.of(bytes));

    assertThat(section.isIntact()).isTrue();
    assertThat(
            new AdaptationHeaderSynchronizedDownloadView()
                .wrap(section.message().adaptationHeader())
                .pts())
        .isEqualTo((4L << 30) + (1 << 15) + 1);
    assertThat(new DownloadDataBlockView().wrap(section.message()).blockData()).hasToString("ab");
    assertThat(new BlockHeaderView().wrap(Bytes.of(bytes)).blockNumber()).isEqualTo(3);
  }

  @Test
  void writesAnAddressableSection() {
    byte[] bytes =
        written(
            new AddressableSectionWriter()
                .wrap(buffer, 0)
                .deviceId(0x010203040506L)
                .datagramData(Hex.bytes("45")));

    assertThat(bytes).startsWith(Hex.bytes("3F 300E 06 05 C1 00 00 04 03 02 01 45")).hasSize(17);
    assertThat(new Crc32().compute(bytes, 0, bytes.length)).isZero();
  }

  @Test
  void writesTheDescriptorsOfThePmt() {
    var out = new SiDescriptorWriter();

    out.wrap(buffer, 0)
        .body(new CarouselIdentifierDescriptorWriter())
        .carouselId(7)
        .formatId(1)
        .formatSpecifier()
        .moduleVersion(2)
        .moduleId(3)
        .blockSize(4066)
        .moduleSize(5)
        .compressionMethod(8)
        .originalSize(6)
        .timeOut(9)
        .objectKey(Hex.bytes("01"));
    assertThat(written(out))
        .isEqualTo(Hex.bytes("13 16 00000007 01 02 0003 0FE2 00000005 08 00000006 09 01 01"));

    out.wrap(buffer, 0)
        .body(new AssociationTagDescriptorWriter())
        .associationTag(0x0B)
        .use(0)
        .transactionId(0x8000_0000L)
        .timeout(0xFFFF_FFFFL);
    assertThat(written(out)).isEqualTo(Hex.bytes("14 0D 000B 0000 08 80000000 FFFFFFFF"));

    out.wrap(buffer, 0).body(new AssociationTagDescriptorWriter()).associationTag(0x0B);
    assertThat(written(out)).isEqualTo(Hex.bytes("14 05 000B 0100 00"));

    var deferred = out.wrap(buffer, 0).body(new DeferredAssociationTagsDescriptorWriter());
    deferred.associationTags().add(1).add(2);
    deferred.transportStreamId(3).programNumber(4).orgNetworkId(5);
    assertThat(written(out)).isEqualTo(Hex.bytes("15 0B 04 0001 0002 0003 0004 0005"));
  }

  private byte[] written(StructureWriter out) {
    return Arrays.copyOf(buffer, out.finish());
  }
}
