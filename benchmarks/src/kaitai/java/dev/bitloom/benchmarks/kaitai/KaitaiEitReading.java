package dev.bitloom.benchmarks.kaitai;

import dev.bitloom.benchmarks.Reading;
import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;

/** Reads every field of an EIT through the parser that Kaitai Struct generates. */
public final class KaitaiEitReading implements Reading {
  @Override
  public long sum(byte[] section) {
    var table = new EitSection(new ByteBufferKaitaiStream(section));
    var body = table.body();
    long sum = table.tableId() + table.sectionLength() + table.crc32();
    sum += Reading.of(table.sectionSyntaxIndicator()) + Reading.of(table.privateIndicator());
    sum += body.versionNumber() + Reading.of(body.currentNextIndicator());
    sum += body.sectionNumber() + body.lastSectionNumber();
    sum += body.serviceId() + body.transportStreamId() + body.originalNetworkId();
    sum += body.segmentLastSectionNumber() + body.lastTableId();
    for (var event : body.events()) {
      sum += event.eventId() + event.startTime() + event.duration();
      sum += event.runningStatus() + Reading.of(event.freeCaMode());
      sum += sum(event.descriptors());
    }
    return sum;
  }

  private static long sum(EitSection.Descriptors descriptors) {
    long sum = 0;
    for (var descriptor : descriptors.entries()) {
      sum += descriptor.tag() + sum(descriptor.tag(), descriptor.body());
    }
    return sum;
  }

  private static long sum(int tag, KaitaiStruct body) {
    return switch (tag) {
      case 0x4D -> sum((EitSection.ShortEvent) body);
      case 0x4E -> sum((EitSection.ExtendedEvent) body);
      case 0x50 -> sum((EitSection.Component) body);
      default -> Reading.of(((EitSection.Other) body).data());
    };
  }

  private static long sum(EitSection.ShortEvent body) {
    return body.iso639LanguageCode() + Reading.of(body.eventName()) + Reading.of(body.text());
  }

  private static long sum(EitSection.ExtendedEvent body) {
    long sum =
        body.descriptorNumber()
            + body.lastDescriptorNumber()
            + body.iso639LanguageCode()
            + Reading.of(body.text());
    for (var item : body.items().entries()) {
      sum += Reading.of(item.itemDescription()) + Reading.of(item.item());
    }
    return sum;
  }

  private static long sum(EitSection.Component body) {
    return body.streamContentExt()
        + body.streamContent()
        + body.componentType()
        + body.componentTag()
        + body.iso639LanguageCode()
        + Reading.of(body.text());
  }
}
