package dev.bitloom.benchmarks;

import dev.bitloom.syntax.dsmcc.CompatibilityDescriptor;

/** Reads every field of a compatibilityDescriptor. */
final class CompatibilityReading {
  private CompatibilityReading() {}

  static long sum(CompatibilityDescriptor compatibility) {
    long sum = 0;
    for (var entry : compatibility.descriptors()) {
      sum += entry.descriptorType() + entry.specifierType() + entry.specifierData();
      sum += entry.model() + entry.version();
      for (var sub : entry.subDescriptors()) {
        sum += sub.subDescriptorType() + Reading.of(sub.additionalInformation());
      }
    }
    return sum;
  }
}
