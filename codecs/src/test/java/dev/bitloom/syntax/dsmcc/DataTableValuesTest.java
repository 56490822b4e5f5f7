package dev.bitloom.syntax.dsmcc;

import static dev.bitloom.syntax.dvb.XmlValues.each;
import static dev.bitloom.syntax.dvb.XmlValues.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.atsc.AtscCrc32DescriptorView;
import dev.bitloom.syntax.atsc.AtscDescriptor;
import dev.bitloom.syntax.atsc.DataServiceTable;
import dev.bitloom.syntax.atsc.DataServiceTableTapEntryView;
import dev.bitloom.syntax.atsc.DataServiceTableView;
import dev.bitloom.syntax.atsc.NetworkResourcesTable;
import dev.bitloom.syntax.atsc.NetworkResourcesTableView;
import dev.bitloom.syntax.biop.BiopProfileBodyView;
import dev.bitloom.syntax.biop.ConnBinderView;
import dev.bitloom.syntax.biop.LiteComponent;
import dev.bitloom.syntax.biop.ModuleInfoView;
import dev.bitloom.syntax.biop.ObjectLocationView;
import dev.bitloom.syntax.biop.ServiceGatewayInfoView;
import dev.bitloom.syntax.biop.TaggedProfile;
import dev.bitloom.syntax.dvb.XmlValues;
import dev.bitloom.syntax.mpeg.SiDescriptor;
import dev.bitloom.testsupport.Corpus;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Each value that TSDuck lists for a table of DSM-CC or ATSC must be what our views read. */
class DataTableValuesTest {
  @Test
  void dataServiceTables() {
    check(
        "atsc-data-tables",
        "DST",
        0xCF,
        section -> {
          var dst = new DataServiceTableView().wrap(section);
          return row(
              dst.versionNumber(),
              dst.tableIdExtension(),
              dst.sdfProtocolVersion(),
              each(dst.applications(), this::application),
              each(dst.serviceInfo(), this::crc),
              dst.servicePrivateData());
        });
  }

  @Test
  void networkResourcesTables() {
    check(
        "atsc-data-tables",
        "NRT",
        0xD1,
        section -> {
          var nrt = new NetworkResourcesTableView().wrap(section);
          return row(
              nrt.versionNumber(),
              nrt.tableIdExtension(),
              each(nrt.resources(), this::resource),
              nrt.privateData());
        });
  }

  @Test
  void streamDescriptors() {
    check(
        "stream-descriptors",
        "DSMCC_stream_descriptors_table",
        0x3D,
        section -> {
          var table = new StreamDescriptorSectionView().wrap(section);
          return row(
              table.versionNumber(),
              table.currentNextIndicator(),
              table.tableIdExtension(),
              each(table.descriptors(), this::streamDescriptor));
        });
  }

  @Test
  void controlMessagesOfAnObjectCarousel() {
    check(
        "object-carousel-messages",
        "DSMCC_user_to_network_message",
        0x3B,
        bytes -> {
          var section = new DownloadSectionView().wrap(bytes);
          var m = section.message();
          return row(
              section.versionNumber(),
              section.currentNextIndicator(),
              m.protocolDiscriminator(),
              m.dsmccType(),
              m.messageId(),
              m.transactionId(),
              m.messageId() == DownloadServerInitiateView.TAG ? dsi(m) : dii(m));
        });
  }

  private static void check(
      String file, String table, int tableId, Function<Bytes, List<String>> read) {
    var actual =
        Corpus.sections("sections/" + file + ".sec").stream()
            .map(Bytes::of)
            .filter(section -> section.get(0) == tableId)
            .map(read)
            .toList();
    assertThat(actual).isNotEmpty().isEqualTo(XmlValues.tables("sections/" + file + ".xml", table));
  }

  private Object application(DataServiceTable.Application a) {
    return row(
        compatibility(a.compatibilityDescriptor()),
        a.appIdByteLength() > 1 ? a.appIdDescription() : row(),
        a.appId(),
        each(
            a.taps(),
            t ->
                row(
                    ((DataServiceTableTapEntryView) t).protocolEncapsulationCode(),
                    t.actionType(),
                    t.resourceLocation(),
                    tap(t.tap()),
                    each(t.tapInfo(), this::crc))),
        each(a.appInfo(), this::crc),
        a.appData());
  }

  private Object resource(NetworkResourcesTable.Resource resource) {
    var d = resource.resourceDescriptor();
    return row(
        compatibility(resource.compatibilityDescriptor()),
        d.resourceRequestId(),
        d.resourceDescriptorType(),
        d.resourceNum(),
        d.associationTag(),
        d.resourceFlags(),
        d.resourceStatus(),
        d.resourceDataFieldCount(),
        d.resourceDescriptorType() == 0xFFFF ? row(d.typeOwnerId(), d.typeOwnerValue()) : row(),
        d.resourceDescriptorDataFields());
  }

  private Object compatibility(CompatibilityDescriptor descriptor) {
    return each(
        descriptor.descriptors(),
        e ->
            row(
                e.descriptorType(),
                e.specifierType(),
                e.specifierData(),
                e.model(),
                e.version(),
                each(
                    e.subDescriptors(),
                    s -> row(s.subDescriptorType(), s.additionalInformation()))));
  }

  private Object crc(AtscDescriptor entry) {
    return new AtscCrc32DescriptorView().wrap(entry).crc32();
  }

  private Object tap(Tap tap) {
    var message = new MessageSelectorView();
    Bytes selector = tap.selector();
    var values = row(tap.id(), tap.use(), tap.associationTag());
    if (message.tryWrap(selector)) {
      return row(values, message.selectorType(), message.transactionId(), message.timeout());
    }
    String hex = selector.toString();
    return hex.isEmpty() ? values : row(values, "0x" + hex.substring(0, 4), hex.substring(4));
  }

  private Object streamDescriptor(SiDescriptor entry) {
    var reference = new NptReferenceDescriptorView();
    var end = new NptEndpointDescriptorView();
    var event = new StreamEventDescriptorView();
    if (reference.tryWrap(entry)) {
      return row(
          reference.postDiscontinuityIndicator(),
          reference.contentId(),
          reference.stcReference(),
          reference.nptReference(),
          reference.scaleNumerator(),
          reference.scaleDenominator());
    } else if (end.tryWrap(entry)) {
      return row(end.startNpt(), end.stopNpt());
    } else if (event.tryWrap(entry)) {
      String text = event.privateData().toUtf8(); // TSDuck lists letters as text.
      return row(
          event.eventId(), event.eventNpt(), text.matches("\\w+") ? text : event.privateData());
    }
    return new StreamModeDescriptorView().wrap(entry).streamMode();
  }

  private Object dsi(DownloadMessage message) {
    var dsi = new DownloadServerInitiateView().wrap(message);
    var ior = new ServiceGatewayInfoView().wrap(dsi.privateData()).objectRef();
    return row(dsi.serverId(), ior.typeId() + "00", each(ior.taggedProfiles(), this::profile));
  }

  private Object profile(TaggedProfile profile) {
    var body = new BiopProfileBodyView().wrap(profile);
    return row(
        profile.profileIdTag(),
        body.profileDataByteOrder(),
        each(body.liteComponents(), c -> row(c.componentIdTag(), component(c))));
  }

  private Object component(LiteComponent component) {
    var at = new ObjectLocationView();
    return at.tryWrap(component)
        ? row(at.carouselId(), at.moduleId(), at.versionMajor(), at.versionMinor(), at.objectKey())
        : each(new ConnBinderView().wrap(component).taps(), this::tap);
  }

  private Object dii(DownloadMessage message) {
    var dii = new DownloadInfoIndicationView().wrap(message);
    return row(dii.downloadId(), dii.blockSize(), each(dii.modules(), this::module));
  }

  private Object module(DownloadInfoIndication.Entry module) {
    var info = new ModuleInfoView().wrap(module.moduleInfo());
    var zip = new CompressedModuleDescriptorView();
    return row(
        module.moduleId(),
        module.moduleSize(),
        module.moduleVersion(),
        info.moduleTimeOut(),
        info.blockTimeOut(),
        info.minBlockTime(),
        each(info.taps(), this::tap),
        each(
            new CarouselDescriptorsView().wrap(info.userInfo()).descriptors(),
            d -> row(zip.wrap(d).compressionMethod(), zip.originalSize())));
  }
}
