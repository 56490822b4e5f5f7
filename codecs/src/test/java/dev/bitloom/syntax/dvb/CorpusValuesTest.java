package dev.bitloom.syntax.dvb;

import static dev.bitloom.syntax.dvb.XmlValues.each;
import static dev.bitloom.syntax.dvb.XmlValues.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.LongLoop;
import dev.bitloom.runtime.notation.*;
import dev.bitloom.syntax.dsmcc.CompatibilityDescriptor;
import dev.bitloom.syntax.mpeg.ConditionalAccessView;
import dev.bitloom.syntax.mpeg.Descriptor;
import dev.bitloom.testsupport.Corpus;
import dev.bitloom.text.DvbText;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

/** Each value that TSDuck lists for a table must be what our views read, in the same order. */
class CorpusValuesTest {
  private static final String MIXED = "int-and-ait-descriptors";

  @Test
  void updateNotifications() {
    check(
        "unt",
        "UNT",
        0x4B,
        section -> {
          var unt = new UpdateNotificationView().wrap(section);
          return row(
              unt.versionNumber(),
              unt.currentNextIndicator(),
              unt.actionType(),
              unt.oui(),
              unt.processingOrder(),
              each(unt.commonDescriptors(), this::unt),
              each(unt.devices(), this::device));
        });
  }

  @Test
  void broadcastIpMacNotification() {
    check("int-eutelsat", "INT", 0x4C, this::ipMacNotification);
  }

  @Test
  void everyIpMacDescriptor() {
    check(MIXED, "INT", 0x4C, this::ipMacNotification, "IPMAC_generic_stream_location_descriptor");
  }

  @Test
  void applicationInformation() {
    check(
        MIXED,
        "AIT",
        0x74,
        section -> {
          var ait = new ApplicationInformationView().wrap(section);
          var values =
              row(
                  ait.versionNumber(),
                  ait.currentNextIndicator(),
                  ait.testApplicationFlag(),
                  ait.applicationType(),
                  each(ait.commonDescriptors(), this::ait));
          for (var entry : ait.applications()) {
            int code = ((ApplicationInformationApplicationView) entry).applicationControlCodeCode();
            values.addAll(
                row(
                    code,
                    entry.organisationId(),
                    entry.applicationId(),
                    each(entry.descriptors(), this::ait)));
          }
          return values;
        },
        "dvb_html_application_descriptor",
        "dvb_html_application_boundary_descriptor",
        "ip_signalling_descriptor",
        "application_storage_descriptor",
        "external_application_authorization_descriptor",
        "application_icons_descriptor",
        "graphics_constraints_descriptor",
        "application_recording_descriptor");
  }

  @Test
  void conditionalAccess() {
    check(
        MIXED,
        "CAT",
        0x01,
        section -> {
          var cat = new ConditionalAccessView().wrap(section);
          return row(
              cat.versionNumber(),
              cat.currentNextIndicator(),
              each(cat.descriptors(), d -> d.body().get(0)));
        });
  }

  private static void check(
      String file,
      String table,
      int tableId,
      Function<Bytes, List<String>> read,
      String... undeclared) {
    var actual =
        Corpus.sections("sections/" + file + ".sec").stream()
            .map(Bytes::of)
            .filter(section -> section.get(0) == tableId)
            .map(read)
            .toList();
    assertThat(actual)
        .isNotEmpty()
        .isEqualTo(XmlValues.tables("sections/" + file + ".xml", table, undeclared));
  }

  private List<String> ipMacNotification(Bytes section) {
    var table = new IpMacNotificationView().wrap(section);
    return row(
        table.versionNumber(),
        table.currentNextIndicator(),
        table.actionType(),
        table.processingOrder(),
        table.platformId(),
        each(table.platformDescriptors(), this::ipMac),
        each(
            table.devices(),
            d ->
                row(
                    each(d.targetDescriptors(), this::ipMac),
                    each(d.operationalDescriptors(), this::ipMac))));
  }

  private Object device(UpdateNotification.Device device) {
    return row(
        each(device.compatibilityDescriptor().descriptors(), this::compatibility),
        each(
            device.platforms(),
            p ->
                row(
                    each(p.targetDescriptors(), this::unt),
                    each(p.operationalDescriptors(), this::unt))));
  }

  private Object compatibility(CompatibilityDescriptor.Entry e) {
    return row(
        e.descriptorType(),
        e.specifierType(),
        e.specifierData(),
        e.model(),
        e.version(),
        each(e.subDescriptors(), s -> row(s.subDescriptorType(), s.additionalInformation())));
  }

  private Object unt(UntDescriptor entry) {
    return switch (entry.descriptorTag()) {
      case 0x01 ->
          with(
              new SchedulingDescriptorView().wrap(entry),
              d ->
                  row(
                      time(d.startDateTime()),
                      time(d.endDateTime()),
                      d.finalAvailability(),
                      d.periodicityFlag(),
                      lower(d.periodUnit()),
                      lower(d.durationUnit()),
                      lower(d.estimatedCycleTimeUnit()),
                      d.period(),
                      d.duration(),
                      d.estimatedCycleTime(),
                      d.privateData()));
      case 0x02 ->
          with(
              new UpdateDescriptorView().wrap(entry),
              d ->
                  row(
                      d.updateFlagCode(),
                      d.updateMethodCode(),
                      d.updatePriority(),
                      d.privateData()));
      case 0x03 ->
          with(
              new SsuLocationDescriptorView().wrap(entry),
              d ->
                  row(
                      d.dataBroadcastId(),
                      d.hasAssociationTag() ? d.associationTag() : row(),
                      d.privateData()));
      case 0x04 ->
          with(
              new MessageDescriptorView().wrap(entry),
              d ->
                  row(
                      d.descriptorNumber(),
                      d.lastDescriptorNumber(),
                      language(d.iso639LanguageCode()),
                      text(d.text())));
      case 0x05 ->
          with(
              new SsuEventNameDescriptorView().wrap(entry),
              d -> row(language(d.iso639LanguageCode()), text(d.name()), text(d.text())));
      case 0x0B -> new SsuSubgroupAssociationDescriptorView().wrap(entry).subgroupTag();
      case 0x0C ->
          with(
              new EnhancedMessageDescriptorView().wrap(entry),
              d ->
                  row(
                      d.descriptorNumber(),
                      d.lastDescriptorNumber(),
                      language(d.iso639LanguageCode()),
                      d.messageIndex(),
                      text(d.text())));
      case 0x0D ->
          with(
              new SsuUriDescriptorView().wrap(entry),
              d -> row(d.maxHoldoffTime(), d.minPollingInterval(), d.uri().toUtf8()));
      default -> target(entry);
    };
  }

  private Object ipMac(IntDescriptor entry) {
    return switch (entry.descriptorTag()) {
      case 0x0C ->
          with(
              new IpMacPlatformNameDescriptorView().wrap(entry),
              d -> row(language(d.iso639LanguageCode()), text(d.text())));
      case 0x0D ->
          with(
              new IpMacPlatformProviderNameDescriptorView().wrap(entry),
              d -> row(language(d.iso639LanguageCode()), text(d.text())));
      case 0x0E ->
          each(
              new TargetMacAddressRangeDescriptorView().wrap(entry).ranges(),
              r -> row(mac(r.macAddrLow()), mac(r.macAddrHigh())));
      case 0x0F ->
          each(
              new TargetIpSlashDescriptorView().wrap(entry).addresses(),
              a -> row(ipv4(a.ipv4Addr()), a.ipv4SlashMask()));
      case 0x10 ->
          each(
              new TargetIpSourceSlashDescriptorView().wrap(entry).addresses(),
              a ->
                  row(
                      ipv4(a.ipv4SourceAddr()),
                      a.ipv4SourceSlashMask(),
                      ipv4(a.ipv4DestAddr()),
                      a.ipv4DestSlashMask()));
      case 0x11 ->
          each(
              new TargetIpv6SlashDescriptorView().wrap(entry).addresses(),
              a -> row(ipv6(a.ipv6Addr()), a.ipv6SlashMask()));
      case 0x12 ->
          each(
              new TargetIpv6SourceSlashDescriptorView().wrap(entry).addresses(),
              a ->
                  row(
                      ipv6(a.ipv6SourceAddr()),
                      a.ipv6SourceSlashMask(),
                      ipv6(a.ipv6DestAddr()),
                      a.ipv6DestSlashMask()));
      case 0x13 ->
          with(
              new IpMacStreamLocationDescriptorView().wrap(entry),
              d ->
                  row(
                      d.networkId(),
                      d.originalNetworkId(),
                      d.transportStreamId(),
                      d.serviceId(),
                      d.componentTag()));
      case 0x14 ->
          with(
              new IspAccessModeDescriptorView().wrap(entry),
              d ->
                  d.accessMode() == IspAccessModeDescriptor.AccessMode.RESERVED
                      ? d.accessModeCode()
                      : lower(d.accessMode()));
      default -> target(entry);
    };
  }

  private Object target(Descriptor entry) {
    Bytes body = entry.body();
    return switch (entry.descriptorTag()) {
      case TargetSmartcardDescriptorView.TAG ->
          with(
              new TargetSmartcardDescriptorView().wrap(body),
              d -> row(d.superCaSystemId(), d.privateData()));
      case TargetMacAddressDescriptorView.TAG ->
          with(
              new TargetMacAddressDescriptorView().wrap(body),
              d -> row(mac(d.macAddrMask()), numbers(d.macAddrs(), this::mac)));
      case TargetSerialNumberDescriptorView.TAG ->
          new TargetSerialNumberDescriptorView().wrap(body).serialData();
      case TargetIpAddressDescriptorView.TAG ->
          with(
              new TargetIpAddressDescriptorView().wrap(body),
              d -> row(ipv4(d.ipv4AddrMask()), numbers(d.ipv4Addrs(), this::ipv4)));
      case TargetIpv6AddressDescriptorView.TAG ->
          with(
              new TargetIpv6AddressDescriptorView().wrap(body),
              d -> row(ipv6(d.ipv6AddrMask()), each(d.addresses(), a -> ipv6(a.ipv6Addr()))));
      default -> row();
    };
  }

  private Object ait(AitDescriptor entry) {
    return switch (entry.descriptorTag()) {
      case 0x00 -> application(new ApplicationDescriptorView().wrap(entry));
      case 0x01 ->
          each(
              new ApplicationNameDescriptorView().wrap(entry).names(),
              n -> row(language(n.iso639LanguageCode()), text(n.applicationName())));
      case 0x02 ->
          with(
              new TransportProtocolDescriptorView().wrap(entry),
              d -> row(d.transportProtocolLabel(), transport(d)));
      case 0x03 -> texts(new DvbJApplicationDescriptorView().wrap(entry).parameters());
      case 0x04 ->
          with(
              new DvbJApplicationLocationDescriptorView().wrap(entry),
              d ->
                  row(
                      d.baseDirectory().toUtf8(),
                      d.classpathExtension().toUtf8(),
                      d.initialClass().toUtf8()));
      case 0x09 ->
          with(
              new DvbHtmlApplicationLocationDescriptorView().wrap(entry),
              d -> row(d.physicalRoot().toUtf8(), d.initialPath().toUtf8()));
      case 0x0C ->
          with(
              new PrefetchDescriptorView().wrap(entry),
              d ->
                  row(
                      d.transportProtocolLabel(),
                      each(d.labels(), l -> row(l.label().toUtf8(), l.prefetchPriority()))));
      case 0x0D ->
          with(
              new DiiLocationDescriptorView().wrap(entry),
              d ->
                  row(
                      d.transportProtocolLabel(),
                      each(d.locations(), l -> row(l.diiIdentification(), l.associationTag()))));
      case 0x15 -> new SimpleApplicationLocationDescriptorView().wrap(entry).initialPath().toUtf8();
      case 0x16 -> new ApplicationUsageDescriptorView().wrap(entry).usageType();
      case 0x17 ->
          texts(new SimpleApplicationBoundaryDescriptorView().wrap(entry).boundaryExtensions());
      // The corpus has this PMT descriptor in an AIT.
      case ApplicationSignallingDescriptorView.TAG ->
          each(
              new ApplicationSignallingDescriptorView().wrap(entry.body()).subTables(),
              s -> row(s.applicationType(), s.aitVersionNumber()));
      default -> row();
    };
  }

  private Object application(ApplicationDescriptor d) {
    var values =
        row(
            d.serviceBoundFlag(),
            d.visibility(),
            d.applicationPriority(),
            each(
                d.profiles(),
                p ->
                    row(
                        p.applicationProfile(),
                        p.versionMajor() + "." + p.versionMinor() + "." + p.versionMicro())));
    for (int i = 0; i < d.transportProtocolLabels().size(); i++) {
      values.addAll(row(d.transportProtocolLabels().get(i)));
    }
    return values;
  }

  private Object transport(TransportProtocolDescriptor d) {
    return switch (d.protocolId()) {
      case TransportProtocolDescriptor.OBJECT_CAROUSEL ->
          with(
              new ObjectCarouselTransportView().wrap(d.selector()),
              s -> row(remote(s), s.componentTag()));
      case TransportProtocolDescriptor.MPE ->
          with(
              new MpeTransportView().wrap(d.selector()),
              s -> row(remote(s), s.alignmentIndicator(), texts(s.urls())));
      case TransportProtocolDescriptor.HTTP ->
          each(
              new HttpTransportView().wrap(d.selector()).urls(),
              u -> row(u.urlBase().toUtf8(), texts(u.urlExtensions())));
      default -> row(d.protocolId(), d.selector());
    };
  }

  private static Object remote(RemoteConnection c) {
    return c.remoteConnection()
        ? row(c.originalNetworkId(), c.transportStreamId(), c.serviceId())
        : row();
  }

  private static <T> Object with(T view, Function<T, Object> values) {
    return values.apply(view);
  }

  private static Object numbers(LongLoop loop, LongFunction<String> notation) {
    var values = new ArrayList<String>();
    for (int i = 0; i < loop.size(); i++) {
      values.add(notation.apply(loop.get(i)));
    }
    return values;
  }

  private static Object texts(Iterable<TextEntry> entries) {
    return each(entries, entry -> entry.text().toUtf8());
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String time(long seconds) {
    return Instant.ofEpochSecond(seconds).toString().replace('T', ' ').replace("Z", "");
  }

  private static String text(Bytes bytes) {
    return DvbText.STANDARD.format(bytes);
  }

  private static String language(int code) {
    return new LanguageCode().format(code, 24);
  }

  private String mac(long address) {
    return new MacAddress().format(address, 48);
  }

  private String ipv4(long address) {
    return new Ipv4Address().format(address, 32);
  }

  private static String ipv6(Bytes address) {
    return new Ipv6Address().format(address);
  }
}
