package dev.bitloom.benchmarks.kaitai;

import dev.bitloom.benchmarks.Reading;
import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;

/** Reads every field of an INT through the parser that Kaitai Struct generates. */
public final class KaitaiIntReading implements Reading {
  @Override
  public long sum(byte[] section) {
    var table = new IntSection(new ByteBufferKaitaiStream(section));
    var body = table.body();
    long sum = table.tableId() + table.sectionLength() + table.crc32();
    sum += Reading.of(table.sectionSyntaxIndicator()) + Reading.of(table.privateIndicator());
    sum += body.versionNumber() + Reading.of(body.currentNextIndicator());
    sum += body.sectionNumber() + body.lastSectionNumber();
    sum += body.actionType() + body.platformIdHash() + body.platformId() + body.processingOrder();
    sum += sum(body.platformDescriptors());
    for (var device : body.devices()) {
      sum += sum(device.targetDescriptors()) + sum(device.operationalDescriptors());
    }
    return sum;
  }

  private static long sum(IntSection.Descriptors descriptors) {
    long sum = 0;
    for (var descriptor : descriptors.entries()) {
      sum += descriptor.tag() + sum(descriptor.tag(), descriptor.body());
    }
    return sum;
  }

  private static long sum(int tag, KaitaiStruct body) {
    return switch (tag) {
      case 0x0C -> sum((IntSection.PlatformName) body);
      case 0x0D -> sum((IntSection.ProviderName) body);
      case 0x0F -> sum((IntSection.IpSlash) body);
      case 0x13 -> sum((IntSection.Location) body);
      default -> Reading.of(((IntSection.Other) body).data());
    };
  }

  private static long sum(IntSection.PlatformName body) {
    return body.iso639LanguageCode() + Reading.of(body.text());
  }

  private static long sum(IntSection.ProviderName body) {
    return body.iso639LanguageCode() + Reading.of(body.text());
  }

  private static long sum(IntSection.IpSlash body) {
    long sum = 0;
    for (var address : body.addresses()) {
      sum += address.ipv4Addr() + address.ipv4SlashMask();
    }
    return sum;
  }

  private static long sum(IntSection.Location body) {
    return (long) body.networkId()
        + body.originalNetworkId()
        + body.transportStreamId()
        + body.serviceId()
        + body.componentTag();
  }
}
