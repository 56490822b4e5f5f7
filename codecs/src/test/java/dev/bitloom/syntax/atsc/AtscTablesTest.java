package dev.bitloom.syntax.atsc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.Loop;
import dev.bitloom.syntax.dsmcc.Tap;
import dev.bitloom.testsupport.Corpus;
import dev.bitloom.testsupport.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AtscTablesTest {
  private static List<Bytes> sections(int tableId) {
    return Corpus.sections("sections/atsc-data-tables.sec").stream()
        .map(Bytes::of)
        .filter(section -> section.get(0) == tableId)
        .toList();
  }

  private static List<Long> crcs(Loop<? extends AtscDescriptor> descriptors) {
    var crcs = new ArrayList<Long>();
    descriptors.forEach(
        descriptor -> crcs.add(new AtscCrc32DescriptorView().wrap(descriptor).crc32()));
    return crcs;
  }

  @Test
  void readsTheDst() {
    var dst = new DataServiceTableView().wrap(sections(0xCF).get(1));
    assertThat(List.of(dst.versionNumber(), dst.tableIdExtension(), dst.sdfProtocolVersion()))
        .containsExactly(12, 0xABCD, 75);
    assertThat(crcs(dst.serviceInfo())).containsExactly(1L, 2L, 3L, 4L);
    assertThat(dst.servicePrivateData()).hasToString("deadbeef");

    var applications = dst.wrap(sections(0xCF).get(2)).applications().iterator();
    assertThat(
            applications
                .next()
                .compatibilityDescriptor()
                .descriptors()
                .iterator()
                .next()
                .specifierData())
        .isEqualTo(0x123456);
    var application = applications.next();
    assertThat(application.appIdDescription()).isEqualTo(0xA874);
    assertThat(application.appId()).hasToString("258963");
    var taps = new ArrayList<String>();
    for (var entry : application.taps()) {
      Tap tap = entry.tap();
      taps.add(
          "%s %d %b %X %X %X %s %s"
              .formatted(
                  entry.protocolEncapsulation(),
                  entry.actionType(),
                  entry.resourceLocation(),
                  tap.id(),
                  tap.use(),
                  tap.associationTag(),
                  tap.selector(),
                  crcs(entry.tapInfo())));
    }
    assertThat(taps)
        .containsExactly(
            "SYNCHRONIZED_IP 1 true 1234 8 5678  [5, 6, 7]",
            "SYNCHRONOUS_LLC_SNAP 0 false 5678 7 9ABC 00011234567800000258 [8]",
            "SYNCHRONIZED_IP 1 true 9ABC 7 7896 0002deadbeef []");
  }

  @Test
  void readsTheNrt() {
    var nrt = new NetworkResourcesTableView().wrap(sections(0xD1).get(1));
    var resources = new ArrayList<String>();
    for (var resource : nrt.resources()) {
      ResourceDescriptor d = resource.resourceDescriptor();
      resources.add(
          "%X %X %X %X %X %X %d %X %X %s"
              .formatted(
                  d.resourceRequestId(),
                  d.resourceDescriptorType(),
                  d.resourceNum(),
                  d.associationTag(),
                  d.resourceFlags(),
                  d.resourceStatus(),
                  d.resourceDataFieldCount(),
                  d.typeOwnerId(),
                  d.typeOwnerValue(),
                  d.resourceDescriptorDataFields()));
    }

    assertThat(resources)
        .containsExactly(
            "1234 FFFF 5678 9ABC A5 5A 2 963258 147852 deadbeef",
            "1234 8 ABCD 1234 12 34 7 0 0 0123456789abcdef");
    assertThat(nrt.privateData()).hasToString("1478523690");
  }

  @Test
  void readsTheDescriptorsOfA90() {
    Bytes mgt = sections(0xC7).get(0);
    var entry = new AtscDescriptorView();
    var download = new DownloadDescriptorView();
    var mpe = new MultiprotocolEncapsulationDescriptorView();
    var module = new AtscModuleLinkDescriptorView();
    var group = new AtscGroupLinkDescriptorView();
    var found = new ArrayList<String>();
    // The descriptors of an MGT with no tables start at byte 13.
    for (int at = 13; at < mgt.length() - 4; at += entry.encodedLength()) {
      entry.wrap(mgt.array(), at, mgt.length() - at);
      if (download.tryWrap(entry)) {
        found.add(
            "%X %d %d"
                .formatted(
                    download.downloadId(),
                    download.carouselPeriod(),
                    download.controlMsgTimeOutValue()));
      } else if (mpe.tryWrap(entry)) {
        found.add(
            "%d %b %b %d"
                .formatted(
                    mpe.deviceIdAddressRange(),
                    mpe.deviceIdIpMappingFlag(),
                    mpe.alignmentIndicator(),
                    mpe.maxSectionsPerDatagram()));
      } else if (module.tryWrap(entry)) {
        found.add("%s %X".formatted(module.position(), module.moduleId()));
      } else if (group.tryWrap(entry)) {
        found.add("%s %X".formatted(group.position(), group.groupId()));
      }
    }

    assertThat(found)
        .containsExactly(
            "DEADBEEF 0 0",
            "12345678 123 789",
            "6 true false 1",
            "3 false true 5",
            "FIRST 1234",
            "INTERMEDIATE ABCD",
            "LAST DEADBEEF");
  }

  @Test
  void writesTheSelectorAndTheAddressOfAFileSystem() {
    byte[] buffer = new byte[20];

    int size =
        new TsfsSelectorWriter()
            .wrap(buffer, 0)
            .carouselId(7)
            .dsiTimeout(1000)
            .uri(Bytes.ofUtf8("lid:"))
            .finish();
    assertThat(Arrays.copyOf(buffer, size)).isEqualTo(Hex.bytes("0109 00000007 000003E8 6C69643A"));

    new AtscCarouselNsapAddressWriter()
        .wrap(buffer, 0)
        .carouselId(7)
        .transportStreamId(1)
        .originalTsid(2)
        .programNumber(3)
        .sourceId(4)
        .originalSourceId(5)
        .finish();
    assertThat(buffer).isEqualTo(Hex.bytes("00 00 00000007 01 000979 0001 0002 0003 0004 0005"));
  }
}
