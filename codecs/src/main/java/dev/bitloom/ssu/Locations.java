package dev.bitloom.ssu;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.syntax.dvb.SsuLocationDescriptorView;
import dev.bitloom.syntax.dvb.SsuLocationDescriptorWriter;
import dev.bitloom.syntax.dvb.SsuUriDescriptorView;
import dev.bitloom.syntax.dvb.SsuUriDescriptorWriter;
import dev.bitloom.syntax.dvb.TelephoneDescriptorView;
import dev.bitloom.syntax.dvb.TelephoneDescriptorWriter;
import dev.bitloom.syntax.dvb.UntDescriptor;
import dev.bitloom.syntax.dvb.UntDescriptorWriter;
import dev.bitloom.syntax.dvb.UpdateType;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the three descriptors that locate an update into {@link Location}s, and back. */
final class Locations {
  private static final int MAX_URI = 253;

  private final SsuLocationDescriptorView broadcast = new SsuLocationDescriptorView();
  private final SsuUriDescriptorView internet = new SsuUriDescriptorView();
  private final TelephoneDescriptorView telephone = new TelephoneDescriptorView();

  static boolean hasTag(int tag) {
    return tag == SsuLocationDescriptorView.TAG
        || tag == SsuUriDescriptorView.TAG
        || tag == TelephoneDescriptorView.TAG;
  }

  static UpdateType typeOf(Location location) {
    if (location instanceof Location.Internet) {
      return UpdateType.UNT_AND_INTERNET;
    }
    return location instanceof Location.Telephone
        ? UpdateType.UNT_AND_RETURN_CHANNEL
        : UpdateType.UNT_AND_CAROUSEL;
  }

  /** Returns null for a descriptor of another kind, and for a malformed one. */
  @Nullable Location read(UntDescriptor descriptor) {
    if (broadcast.tryWrap(descriptor)) {
      return broadcast.hasAssociationTag()
          ? new Location.Carousel(broadcast.associationTag())
          : new Location.Proprietary(broadcast.dataBroadcastId(), broadcast.privateData().copy());
    }
    if (internet.tryWrap(descriptor)) {
      return new Location.Internet(
          Optional.of(internet.uri().toUtf8()).filter(uri -> !uri.isEmpty()),
          Duration.ofMinutes(internet.maxHoldoffTime()),
          Duration.ofHours(internet.minPollingInterval()));
    }
    if (telephone.tryWrap(descriptor)) {
      return new Location.Telephone(
          telephone.foreignAvailability(),
          telephone.connectionType(),
          latin1(telephone.countryPrefix()),
          latin1(telephone.internationalAreaCode()),
          latin1(telephone.operatorCode()),
          latin1(telephone.nationalAreaCode()),
          latin1(telephone.coreNumber()));
    }
    return null;
  }

  static RawDescriptor write(Location location) {
    return RawDescriptor.write(out -> write(location, out));
  }

  private static void write(Location location, UntDescriptorWriter out) {
    if (location instanceof Location.Carousel carousel) {
      out.body(new SsuLocationDescriptorWriter()).associationTag(carousel.associationTag());
    } else if (location instanceof Location.Proprietary other) {
      out.body(new SsuLocationDescriptorWriter())
          .dataBroadcastId(other.dataBroadcastId())
          .privateData(other.privateData());
    } else if (location instanceof Location.Internet server) {
      out.body(new SsuUriDescriptorWriter())
          .maxHoldoffTime(
              count("the hold-off", server.maxHoldoff(), Duration.ofMinutes(1), "minutes"))
          .minPollingInterval(
              count(
                  "the polling interval",
                  server.minPollingInterval(),
                  Duration.ofHours(1),
                  "hours"))
          .uri(server.uri().map(Locations::uri).orElseGet(Bytes::new));
    } else if (location instanceof Location.Telephone number) {
      out.body(new TelephoneDescriptorWriter())
          .foreignAvailability(number.foreignAvailability())
          .connectionType(number.connectionType())
          .countryPrefix(digits("the country prefix", number.countryPrefix(), 3))
          .internationalAreaCode(
              digits("the international area code", number.internationalAreaCode(), 7))
          .operatorCode(digits("the operator code", number.operatorCode(), 3))
          .nationalAreaCode(digits("the national area code", number.nationalAreaCode(), 7))
          .coreNumber(digits("the core number", number.coreNumber(), 15));
    }
  }

  private static int count(String what, Duration time, Duration unit, String units) {
    long count = time.dividedBy(unit);
    if (count < 0 || count > 0xFF || !unit.multipliedBy(count).equals(time)) {
      throw new IllegalArgumentException(what + " is 0 to 255 whole " + units + ", not " + time);
    }
    return (int) count;
  }

  private static Bytes uri(String text) {
    try {
      var uri = new URI(text);
      if (!uri.isAbsolute()) {
        throw new IllegalArgumentException("a URI starts with a scheme, such as https:");
      }
      Bytes ascii = Bytes.ofUtf8(uri.toASCIIString());
      Checks.range("the length of a URI", ascii.length(), 1, MAX_URI);
      return ascii;
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("not a URI: " + e.getMessage(), e);
    }
  }

  private static byte[] digits(String what, String text, int most) {
    if (text.length() > most || !text.matches("[0-9A-Za-z+*#]*")) {
      throw new IllegalArgumentException(
          what + " has up to " + most + " digits or letters, not '" + text + "'");
    }
    return text.getBytes(ISO_8859_1);
  }

  private static String latin1(Bytes bytes) {
    return new String(bytes.toArray(), ISO_8859_1);
  }
}
