package dev.bitloom.transport;

import static dev.bitloom.transport.DecoderModel.Outcome.FITS;
import static dev.bitloom.transport.DecoderModel.Outcome.MAIN_BUFFER_OVERFLOW;
import static dev.bitloom.transport.DecoderModel.Outcome.TRANSPORT_BUFFER_OVERFLOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DecoderModelTest {
  /** At this rate a packet takes a millisecond. */
  private static final long RATE = 1_504_000;

  private static final long MILLISECOND = 1_000_000;
  private static final long EPOCH = 1_700_000_000_000_000_000L;

  private static List<DecoderModel.Outcome> burst(
      DecoderModel model, long from, int count, int data) {
    return LongStream.range(from, from + count)
        .mapToObj(i -> model.accept(EPOCH + i * MILLISECOND, EPOCH + (i + 1) * MILLISECOND, data))
        .toList();
  }

  @Test
  void aMaximumBitRateAloneGivesOneBuffer() {
    var model = new DecoderModel(DecoderBuffers.ofMaximumBitRate(RATE / 2));

    assertThat(burst(model, 0, 5, 184)).containsOnly(FITS); // Each packet leaves 94 bytes behind.
    assertThat(model.transportBufferPeak()).isEqualTo(470);
    assertThat(model.emptyAtNanos()).isCloseTo(EPOCH + 10 * MILLISECOND, within(1L));
    assertThat(burst(model, 5, 1, 184)).containsExactly(TRANSPORT_BUFFER_OVERFLOW);
    assertThat(burst(model, 12, 5, 184)).containsOnly(FITS);
    assertThat(model.mainBufferPeak()).isZero();
  }

  @Test
  void bothDescriptorsGiveTwoBuffers() {
    var model = new DecoderModel(DecoderBuffers.of(RATE, 1000, RATE / 4));

    // 184 bytes come and 47 go each millisecond, but only 46 go in the first.
    assertThat(burst(model, 0, 7, 184)).containsOnly(FITS);
    assertThat(model.mainBufferPeak()).isEqualTo(7 * 137 + 1);
    assertThat(burst(model, 7, 1, 184)).containsExactly(MAIN_BUFFER_OVERFLOW);
    assertThat(burst(model, 8, 20, 0)).containsOnly(FITS);
    assertThat(model.transportBufferPeak()).isZero();
  }

  @Test
  void aSmoothingBufferAloneSetsBothRates() {
    assertThat(DecoderBuffers.ofSmoothingBuffer(4096, 1_000_000))
        .isEqualTo(DecoderBuffers.of(1_200_000, 4096, 1_000_000));
  }

  @Test
  void withNeitherDescriptorNothingOverflows() {
    assertThat(burst(new DecoderModel(DecoderBuffers.NONE), 0, 100, 184)).containsOnly(FITS);
  }

  @Test
  void aResetEmptiesTheBuffers() {
    var model = new DecoderModel(DecoderBuffers.ofMaximumBitRate(RATE / 2));
    burst(model, 100, 5, 184);
    model.reset();
    assertThat(burst(model, 0, 5, 184)).containsOnly(FITS);
  }
}
