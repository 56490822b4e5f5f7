package dev.bitloom.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutPinTest {
  private static final String PIN =
      """
      booking:
        table_id u8, one of 0x90 0x91
        section_syntax_indicator flag
        private_indicator flag
        reserved u2, always 0x03
        section_length u12, length
        booking_identifier u16, in section_length
        timed flag, in section_length
        reserved u7, always 0x7F, in section_length
        slots_count u8, count, in section_length
        slots loop of slot, counted by slots_count, in section_length
        note_length u8, length, conditional, in section_length
        note bytes, terminated, conditional, in note_length
        offsets loop of s16, conditional, in section_length
        crc_32 u32, trailer

      slot:
        timed flag, outer
        channel u8
        length u24, conditional
      """;

  @Test
  void theTextHasALineForEachField() {
    assertThat(LayoutPin.describe(BookingLayout.INSTANCE)).isEqualTo(PIN);
  }

  @Test
  void showsAReorderedMethodUnderItsStructure() {
    String id = "  booking_identifier u16, in section_length\n";
    String timed = "  timed flag, in section_length\n";

    assertThatThrownBy(
            () -> LayoutPin.verify(PIN.replace(id + timed, timed + id), BookingLayout.INSTANCE))
        .hasMessage(
            """
            The layout (+) is not as pinned (-) in the pinned text:
              booking:
              ...
              reserved u2, always 0x03
              section_length u12, length
            - timed flag, in section_length
              booking_identifier u16, in section_length
            + timed flag, in section_length
              reserved u7, always 0x7F, in section_length
              slots_count u8, count, in section_length
            """);
  }

  @Test
  void lineEndingsAndIndentationDoNotCount() {
    assertThatCode(() -> LayoutPin.verify(PIN.replace("\n", "\r\n\t"), BookingLayout.INSTANCE))
        .doesNotThrowAnyException();
  }

  /** The build may have been asked to renew its own pins. */
  @BeforeEach
  void noRequestToRepin() {
    System.clearProperty(LayoutPin.UPDATE_PROPERTY);
  }

  @Test
  void aMissingFileIsWrittenAndFailsOnce(@TempDir Path folder) {
    Path file = folder.resolve("pins/booking.layout");
    var contract = TableContract.of(BookingLayout.INSTANCE).withSamples(0).pinnedIn(file);

    assertThatThrownBy(contract::verify).hasMessageContaining("Wrote the new pin");
    assertThat(file).hasContent(PIN);
    assertThatCode(contract::verify).doesNotThrowAnyException();
  }

  @Test
  void aFileChangesOnlyOnRequest(@TempDir Path folder) throws IOException {
    String old = PIN.replace("channel u8", "channel u16");
    Path file = Files.writeString(folder.resolve("booking.layout"), old);

    assertThatThrownBy(() -> LayoutPin.verify(file, BookingLayout.INSTANCE))
        .hasMessageContainingAll("- channel u16\n+ channel u8", "-Dbitloom.repin=true");
    assertThat(file).hasContent(old);

    System.setProperty(LayoutPin.UPDATE_PROPERTY, "true");
    try {
      LayoutPin.verify(file, BookingLayout.INSTANCE);
    } finally {
      System.clearProperty(LayoutPin.UPDATE_PROPERTY);
    }
    assertThat(file).hasContent(PIN);
  }
}
