package dev.bitloom.testkit;

import dev.bitloom.annotations.Bits;
import dev.bitloom.annotations.Count;
import dev.bitloom.annotations.Else;
import dev.bitloom.annotations.Flag;
import dev.bitloom.annotations.If;
import dev.bitloom.annotations.Length;
import dev.bitloom.annotations.Name;
import dev.bitloom.annotations.Outer;
import dev.bitloom.annotations.Reserved;
import dev.bitloom.annotations.Section;
import dev.bitloom.annotations.Structure;
import dev.bitloom.annotations.Text;
import dev.bitloom.annotations.Via;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.IntLoop;
import dev.bitloom.runtime.Loop;
import java.time.Duration;

/** A table such as another team might add. */
@Section(tableId = {0x90, 0x91})
public interface Booking {
  @Bits(16) @Name("booking_identifier") int id();
  @Flag boolean timed();
  @Reserved(7) @Count(8) Loop<Slot> slots();
  @If("id == 0xBEEF") @Text(terminated = true) @Length(8) Bytes note();
  @Else @Bits(value = 16, signed = true) IntLoop offsets();

  /** An entry that needs a field of the section. */
  @Structure
  interface Slot {
    @Outer boolean timed();
    @Bits(8) int channel();
    @If("timed") @Bits(24) @Via(Seconds.class) Duration length();
  }

  /** Its converter allocates, though its type needs no object. */
  @Structure
  interface Price {
    @Bits(16) @Via(Digits.class) int digits();
  }

  /** Nests the converter that allocates. */
  @Structure
  interface Tariff {
    Loop<Price> prices();
  }

  /** Allocates, as an object must. */
  final class Seconds {
    private Seconds() {}

    public static Duration decode(long code) {
      return Duration.ofSeconds(code);
    }

    public static long encode(Duration value) {
      return value.toSeconds();
    }
  }

  /** Allocates for no need. */
  final class Digits {
    private Digits() {}

    public static int decode(long code) {
      return ("0x" + code).length();
    }

    public static long encode(int value) {
      return value;
    }
  }
}
