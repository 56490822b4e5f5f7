package dev.bitloom.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bitloom.carousel.build.CarouselState;
import dev.bitloom.io.TerminalText;
import dev.bitloom.ipmac.Address;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.Hex;
import dev.bitloom.runtime.notation.Ipv4Address;
import dev.bitloom.runtime.notation.Ipv6Address;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.runtime.notation.MacAddress;
import dev.bitloom.runtime.notation.NumberNotation;
import dev.bitloom.text.BcdDuration;
import dev.bitloom.text.BcdTimeOffset;
import dev.bitloom.text.CharacterTable;
import dev.bitloom.text.DvbText;
import dev.bitloom.text.UtcTime;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** DVB text, the notations, and other text that people type. The first byte chooses which. */
final class TextTarget implements Target {
  private record Subject(String example, Consumer<Bytes> check) {}

  private static final List<CharacterTable> TABLES = List.of(CharacterTable.values());
  private static final List<Subject> SUBJECTS =
      List.of(
          new Subject("\0Télé 5\n€ Привет 中", TextTarget::dvbText),
          new Subject("\033[2J", TextTarget::escapes),
          number("0x1F", new Hex(), 64),
          number("eng", new LanguageCode(), 24),
          number("01:00:5e:01:01:01", new MacAddress(), 48),
          number("235.0.2.1", new Ipv4Address(), 32),
          number("1993-10-13T12:45:00Z", new UtcTime(), 40),
          number("01:45:30", new BcdDuration(), 24),
          number("01:45", new BcdTimeOffset(), 16),
          new Subject("2001:db8::10.0.0.1", TextTarget::ipv6),
          typed("10.0.0.1@239.1.1.1", Address::parse, Address::toString),
          typed("ff3e::/16", dev.bitloom.ipmac.Target::parse, Object::toString),
          typed(CarouselState.NONE.format(), CarouselState::parse, CarouselState::format));

  @Override
  public void run(byte[] input) {
    if (input.length > 0) {
      Subject subject = SUBJECTS.get(Byte.toUnsignedInt(input[0]) % SUBJECTS.size());
      subject.check.accept(Bytes.of(input, 1, input.length - 1));
    }
  }

  /** The first byte chooses a default or a forced table. */
  private static void dvbText(Bytes input) {
    if (input.isEmpty()) {
      return;
    }
    int choice = input.get(0) & 0xFF;
    CharacterTable table = TABLES.get(choice / 2 % TABLES.size());
    DvbText notation =
        choice % 2 == 0 ? DvbText.STANDARD.withDefault(table) : DvbText.STANDARD.withForced(table);
    Bytes bytes = Bytes.of(input.array(), input.offset() + 1, input.length() - 1);
    Expect.plainText(notation.shortName(bytes));
    String text = notation.format(bytes);
    Expect.plainText(text);
    unlessRefused(() -> notation.parse(bytes.toUtf8()))
        .ifPresent(coded -> Expect.plainText(notation.format(Bytes.of(coded))));
    unlessRefused(() -> notation.parse(text))
        .map(coded -> notation.format(Bytes.of(coded)))
        .ifPresent(again -> Expect.equal(composed(text), composed(again), table + " text"));
  }

  private static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static void escapes(Bytes bytes) {
    Expect.plainText(TerminalText.escape(bytes.toUtf8()));
  }

  private static void ipv6(Bytes bytes) {
    var notation = new Ipv6Address();
    String text = notation.format(bytes);
    if (bytes.length() == 16) {
      Expect.sameBytes(bytes.toArray(), notation.parse(text), text);
    }
    unlessRefused(() -> notation.parse(bytes.toUtf8()))
        .ifPresent(address -> Expect.equal(16, address.length, "an address's size"));
  }

  private static Subject number(String example, NumberNotation notation, int bits) {
    Function<Long, String> format = value -> notation.format(value, bits);
    Subject typed = typed(example, text -> notation.parse(text, bits), format);
    return new Subject(
        example,
        bytes -> {
          typed.check.accept(bytes);
          long value = new BigInteger(1, bytes.toArray()).longValue() & (-1L >>> -bits);
          Expect.plainText(format.apply(value));
        });
  }

  /** What a text is parsed to must come back from its own text. */
  private static <T> Subject typed(
      String example, Function<String, T> parse, Function<T, String> format) {
    return new Subject(
        example,
        bytes ->
            unlessRefused(() -> parse.apply(bytes.toUtf8()))
                .ifPresent(
                    value ->
                        Expect.equal(value, parse.apply(format.apply(value)), bytes.toUtf8())));
  }

  private static <T> Optional<T> unlessRefused(Supplier<T> parse) {
    try {
      return Optional.of(parse.get());
    } catch (IllegalArgumentException refusal) {
      return Optional.empty();
    }
  }

  @Override
  public List<byte[]> seeds() throws IOException {
    var seeds = new ArrayList<byte[]>();
    for (int i = 0; i < SUBJECTS.size(); i++) {
      seeds.add(seed(i, SUBJECTS.get(i).example));
    }
    seeds.add(seed(SUBJECTS.size() - 1, Streams.state().format()));
    return seeds;
  }

  private static byte[] seed(int subject, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return ByteBuffer.allocate(1 + bytes.length).put((byte) subject).put(bytes).array();
  }
}
