package dev.bitloom.streaming;

import dev.bitloom.signalling.ComponentBuilder;
import dev.bitloom.signalling.ServiceBuilder;
import dev.bitloom.syntax.mpeg.MaximumBitrateDescriptorWriter;
import dev.bitloom.syntax.mpeg.SiDescriptorWriter;
import dev.bitloom.syntax.mpeg.SmoothingBufferDescriptorWriter;
import dev.bitloom.transport.DecoderBuffers;
import dev.bitloom.transport.PayloadPacketizer;
import dev.bitloom.transport.internal.Ranges;
import java.util.function.Consumer;

/** The descriptors that state a decoder model, in both the PMT and the SDT: EN 301 192, 11. */
final class BufferDescriptors {
  private static final int RATE_UNIT = 400;
  private static final int MAX_FIELD = (1 << 22) - 1;

  // In the units of their fields, or 0 where the descriptor is absent.
  private int maximumBitRate;
  private int bufferSize;
  private int leakRate;

  void maximumBitRate(long bitsPerSecond) {
    maximumBitRate = units("a maximum bit rate", bitsPerSecond);
  }

  void smoothingBuffer(int size, long bitsPerSecond) {
    Ranges.check("a smoothing buffer's size", size, PayloadPacketizer.PAYLOAD_SIZE, MAX_FIELD);
    leakRate = units("a leak rate", bitsPerSecond);
    bufferSize = size;
  }

  /** Returns the model as a receiver will read it from the descriptors. */
  DecoderBuffers buffers() {
    long maximum = (long) maximumBitRate * RATE_UNIT;
    long leak = (long) leakRate * RATE_UNIT;
    if (leak == 0) {
      return maximum == 0 ? DecoderBuffers.NONE : DecoderBuffers.ofMaximumBitRate(maximum);
    }
    return maximum == 0
        ? DecoderBuffers.ofSmoothingBuffer(bufferSize, leak)
        : DecoderBuffers.of(maximum, bufferSize, leak);
  }

  void addTo(ServiceBuilder service, ComponentBuilder component) {
    if (maximumBitRate > 0) {
      add(
          service,
          component,
          out -> out.body(new MaximumBitrateDescriptorWriter()).maximumBitrate(maximumBitRate));
    }
    if (leakRate > 0) {
      add(
          service,
          component,
          out ->
              out.body(new SmoothingBufferDescriptorWriter())
                  .sbLeakRate(leakRate)
                  .sbSize(bufferSize));
    }
  }

  private static void add(
      ServiceBuilder service, ComponentBuilder component, Consumer<SiDescriptorWriter> descriptor) {
    component.descriptor(descriptor);
    service.serviceDescriptor(descriptor);
  }

  private static int units(String what, long rate) {
    return (int) (Ranges.check(what, rate, RATE_UNIT, (long) MAX_FIELD * RATE_UNIT) / RATE_UNIT);
  }
}
