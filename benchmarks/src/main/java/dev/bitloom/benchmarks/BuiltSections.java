package dev.bitloom.benchmarks;

import dev.bitloom.ipmac.Address;
import dev.bitloom.ipmac.IntBuilder;
import dev.bitloom.ipmac.StreamLocation;
import dev.bitloom.ipmac.Target;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.dsmcc.CompatibilityDescriptor;
import dev.bitloom.syntax.dvb.ComponentDescriptorWriter;
import dev.bitloom.syntax.dvb.EventInformationWriter;
import dev.bitloom.syntax.dvb.ExtendedEventDescriptorWriter;
import dev.bitloom.syntax.dvb.MessageDescriptorWriter;
import dev.bitloom.syntax.dvb.SchedulingDescriptorWriter;
import dev.bitloom.syntax.dvb.ShortEventDescriptorWriter;
import dev.bitloom.syntax.dvb.SsuLocationDescriptorWriter;
import dev.bitloom.syntax.dvb.SsuSubgroupAssociationDescriptorWriter;
import dev.bitloom.syntax.dvb.StreamIdentifierDescriptorWriter;
import dev.bitloom.syntax.dvb.UpdateNotification;
import dev.bitloom.syntax.dvb.UpdateNotificationWriter;
import dev.bitloom.syntax.mpeg.Iso639LanguageDescriptorWriter;
import dev.bitloom.syntax.mpeg.ProgramMapWriter;
import dev.bitloom.transport.SectionSupplier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sections from our writers, shaped like those of the corpus. */
final class BuiltSections {
  private static final int ENGLISH = 0x656E67;
  private static final long NOON = 1_700_049_600L;
  private static final byte[] TITLE = Bytes.ofUtf8("Evening news").toArray();
  private static final byte[] TEXT = Bytes.ofUtf8("The events of the day. ".repeat(6)).toArray();

  private BuiltSections() {}

  static byte[] pmt() {
    byte[] buffer = new byte[SectionSupplier.MAX_SECTION_SIZE];
    var out = new ProgramMapWriter().wrap(buffer, 0).programNumber(1).versionNumber(1);
    for (int i = 0; i < 10; i++) {
      var descriptors = out.streams().add().streamType(6).elementaryPid(0x140 + i).descriptors();
      descriptors.add(new StreamIdentifierDescriptorWriter()).componentTag(i);
      descriptors
          .add(new Iso639LanguageDescriptorWriter())
          .languages()
          .add()
          .iso639LanguageCode(ENGLISH);
    }
    return Arrays.copyOf(buffer, out.finish());
  }

  static byte[] unt() {
    byte[] buffer = new byte[SectionSupplier.MAX_SECTION_SIZE];
    var out = new UpdateNotificationWriter().wrap(buffer, 0);
    out.actionType(UpdateNotification.SOFTWARE_UPDATE).versionNumber(1).oui(0xACDE48);
    out.commonDescriptors().add(new SsuLocationDescriptorWriter()).associationTag(1);
    for (int model = 0; model < 4; model++) {
      var device = out.devices().add();
      device
          .compatibilityDescriptor()
          .descriptors()
          .add()
          .descriptorType(CompatibilityDescriptor.SYSTEM_HARDWARE)
          .specifierData(0xACDE48)
          .model(model)
          .version(1);
      var operational = device.platforms().add().operationalDescriptors();
      operational.add(new SchedulingDescriptorWriter()).startDateTime(NOON).endDateTime(NOON + 60);
      operational.add(new MessageDescriptorWriter()).iso639LanguageCode(ENGLISH).text(TITLE);
      operational.add(new SsuSubgroupAssociationDescriptorWriter()).subgroupTag(model);
    }
    return Arrays.copyOf(buffer, out.finish());
  }

  static byte[] ipMac() {
    var builder = new IntBuilder(4).name("eng", "Platform").providerName("eng", "Provider");
    for (int device = 0; device < 7; device++) {
      var targets = new ArrayList<Target>();
      for (int i = 0; i < 4; i++) {
        targets.add(Target.prefix(Address.ipv4(0xE000_0100L + 16L * device + 2L * i), 32));
      }
      builder.add(targets, List.of(new StreamLocation(1, 1, 1, 1, device)));
    }
    return builder.sections().get(0);
  }

  static byte[] eit(int serviceId) {
    byte[] buffer = new byte[SectionSupplier.MAX_SECTION_SIZE];
    var out = new EventInformationWriter().wrap(buffer, 0).tableId(0x50).serviceId(serviceId);
    out.versionNumber(1).transportStreamId(1).originalNetworkId(1);
    for (int id = 0; id < 8; id++) {
      var event = out.events().add().eventId(id).startTime(NOON + 1800L * id).duration(1800);
      var descriptors = event.descriptors();
      descriptors
          .add(new ShortEventDescriptorWriter())
          .iso639LanguageCode(ENGLISH)
          .eventName(TITLE);
      descriptors.add(new ExtendedEventDescriptorWriter()).iso639LanguageCode(ENGLISH).text(TEXT);
      descriptors
          .add(new ComponentDescriptorWriter())
          .streamContent(1)
          .componentType(3)
          .componentTag(1)
          .iso639LanguageCode(ENGLISH);
    }
    return Arrays.copyOf(buffer, out.finish());
  }
}
