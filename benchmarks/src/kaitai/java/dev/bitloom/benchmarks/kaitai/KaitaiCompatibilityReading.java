package dev.bitloom.benchmarks.kaitai;

import dev.bitloom.benchmarks.Reading;

/** Reads every field of a compatibilityDescriptor. */
final class KaitaiCompatibilityReading {
  private KaitaiCompatibilityReading() {}

  static long sum(Compatibility compatibility) {
    if (compatibility.entries() == null) {
      return 0;
    }
    long sum = 0;
    for (var entry : compatibility.entries()) {
      var body = entry.body();
      sum += entry.descriptorType() + body.specifierType() + body.specifierData();
      sum += body.model() + body.version();
      for (var sub : body.subDescriptors()) {
        sum += sub.subDescriptorType() + Reading.of(sub.additionalInformation());
      }
    }
    return sum;
  }
}
