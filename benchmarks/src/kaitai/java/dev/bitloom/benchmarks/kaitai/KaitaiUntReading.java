package dev.bitloom.benchmarks.kaitai;

import dev.bitloom.benchmarks.Reading;
import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;

/** Reads every field of a UNT through the parser that Kaitai Struct generates. */
public final class KaitaiUntReading implements Reading {
  @Override
  public long sum(byte[] section) {
    var table = new UntSection(new ByteBufferKaitaiStream(section));
    var body = table.body();
    long sum = table.tableId() + table.sectionLength() + table.crc32();
    sum += Reading.of(table.sectionSyntaxIndicator()) + Reading.of(table.privateIndicator());
    sum += body.versionNumber() + Reading.of(body.currentNextIndicator());
    sum += body.sectionNumber() + body.lastSectionNumber();
    sum += body.actionType() + body.ouiHash() + body.oui() + body.processingOrder();
    sum += sum(body.commonDescriptors());
    for (var device : body.devices()) {
      sum += KaitaiCompatibilityReading.sum(device.compatibility());
      for (var platform : device.platforms().entries()) {
        sum += sum(platform.targetDescriptors()) + sum(platform.operationalDescriptors());
      }
    }
    return sum;
  }

  private static long sum(UntSection.Descriptors descriptors) {
    long sum = 0;
    for (var descriptor : descriptors.entries()) {
      sum += descriptor.tag() + sum(descriptor.tag(), descriptor.body());
    }
    return sum;
  }

  private static long sum(int tag, KaitaiStruct body) {
    return switch (tag) {
      case 0x01 -> sum((UntSection.Scheduling) body);
      case 0x02 -> sum((UntSection.Update) body);
      case 0x03 -> sum((UntSection.Location) body);
      case 0x04 -> sum((UntSection.Message) body);
      case 0x05 -> sum((UntSection.EventName) body);
      case 0x07 -> sum((UntSection.MacAddress) body);
      case 0x09 -> sum((UntSection.IpAddress) body);
      case 0x0B -> sum((UntSection.Subgroup) body);
      case 0x0C -> sum((UntSection.EnhancedMessage) body);
      case 0x0D -> sum((UntSection.Uri) body);
      default -> Reading.of(((UntSection.Other) body).data());
    };
  }

  private static long sum(UntSection.Scheduling body) {
    return body.startDateTime()
        + body.endDateTime()
        + Reading.of(body.finalAvailability())
        + Reading.of(body.periodicityFlag())
        + body.periodUnit()
        + body.durationUnit()
        + body.estimatedCycleTimeUnit()
        + body.period()
        + body.duration()
        + body.estimatedCycleTime()
        + Reading.of(body.privateData());
  }

  private static long sum(UntSection.Update body) {
    return body.updateFlag()
        + body.updateMethod()
        + body.updatePriority()
        + Reading.of(body.privateData());
  }

  private static long sum(UntSection.Location body) {
    return body.dataBroadcastId()
        + (body.associationTag() == null ? 0 : body.associationTag())
        + Reading.of(body.privateData());
  }

  private static long sum(UntSection.Message body) {
    return body.descriptorNumber()
        + body.lastDescriptorNumber()
        + body.iso639LanguageCode()
        + Reading.of(body.text());
  }

  private static long sum(UntSection.EventName body) {
    return body.iso639LanguageCode() + Reading.of(body.name()) + Reading.of(body.text());
  }

  private static long sum(UntSection.MacAddress body) {
    long sum = body.macAddrMask();
    for (long address : body.macAddrs()) {
      sum += address;
    }
    return sum;
  }

  private static long sum(UntSection.IpAddress body) {
    long sum = body.ipv4AddrMask();
    for (long address : body.ipv4Addrs()) {
      sum += address;
    }
    return sum;
  }

  private static long sum(UntSection.Subgroup body) {
    return body.subgroupTag();
  }

  private static long sum(UntSection.EnhancedMessage body) {
    return body.descriptorNumber()
        + body.lastDescriptorNumber()
        + body.iso639LanguageCode()
        + body.messageIndex()
        + Reading.of(body.text());
  }

  private static long sum(UntSection.Uri body) {
    return body.maxHoldoffTime() + body.minPollingInterval() + Reading.of(body.uri());
  }
}
