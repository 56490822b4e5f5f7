package dev.bitloom.benchmarks.kaitai;

import dev.bitloom.benchmarks.Reading;
import io.kaitai.struct.ByteBufferKaitaiStream;
import io.kaitai.struct.KaitaiStruct;

/**
 * Reads every field of an object carousel's DII through the parser that Kaitai Struct generates.
 */
public final class KaitaiDiiReading implements Reading {
  @Override
  public long sum(byte[] section) {
    var table = new DiiSection(new ByteBufferKaitaiStream(section));
    var body = table.body();
    long sum = table.tableId() + table.sectionLength() + table.crc32();
    sum += Reading.of(table.sectionSyntaxIndicator()) + Reading.of(table.privateIndicator());
    sum += body.versionNumber() + Reading.of(body.currentNextIndicator());
    sum += body.sectionNumber() + body.lastSectionNumber();
    sum += body.tableIdExtension() + body.protocolDiscriminator() + body.dsmccType();
    sum += body.messageId() + body.transactionId();
    sum += body.adaptationLength() + body.messageLength();
    sum += sum(body.message());
    return sum;
  }

  private static long sum(DiiSection.Message dii) {
    long sum = dii.downloadId() + dii.blockSize() + dii.windowSize() + dii.ackPeriod();
    sum += dii.tcDownloadWindow() + dii.tcDownloadScenario() + Reading.of(dii.privateData());
    sum += KaitaiCompatibilityReading.sum(dii.compatibility());
    for (var module : dii.modules()) {
      sum += module.moduleId() + module.moduleSize() + module.moduleVersion();
      var info = module.moduleInfo();
      sum += info.moduleTimeOut() + info.blockTimeOut() + info.minBlockTime();
      for (var tap : info.taps()) {
        sum += tap.id() + tap.use() + tap.associationTag() + Reading.of(tap.selector());
      }
      sum += sum(info.userInfo());
    }
    return sum;
  }

  private static long sum(DiiSection.Descriptors descriptors) {
    long sum = 0;
    for (var descriptor : descriptors.entries()) {
      sum += descriptor.tag() + sum(descriptor.tag(), descriptor.body());
    }
    return sum;
  }

  private static long sum(int tag, KaitaiStruct body) {
    return switch (tag) {
      case 0x09 -> sum((DiiSection.Compressed) body);
      default -> Reading.of(((DiiSection.Other) body).data());
    };
  }

  private static long sum(DiiSection.Compressed body) {
    return body.compressionMethod() + body.originalSize();
  }
}
