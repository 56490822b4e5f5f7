package dev.bitloom.carousel.build;

import dev.bitloom.runtime.Bytes;
import dev.bitloom.runtime.notation.LanguageCode;
import dev.bitloom.syntax.dvb.ApplicationControlCode;
import dev.bitloom.syntax.dvb.ApplicationDescriptorWriter;
import dev.bitloom.syntax.dvb.ApplicationInformationWriter;
import dev.bitloom.syntax.dvb.ApplicationNameDescriptorWriter;
import dev.bitloom.syntax.dvb.ApplicationType;
import dev.bitloom.syntax.dvb.ObjectCarouselTransportWriter;
import dev.bitloom.syntax.dvb.SimpleApplicationLocationDescriptorWriter;
import dev.bitloom.syntax.dvb.TransportProtocolDescriptor;
import dev.bitloom.syntax.dvb.TransportProtocolDescriptorWriter;
import dev.bitloom.text.DvbText;
import dev.bitloom.transport.internal.Ranges;
import java.util.Arrays;
import java.util.Objects;

/** An HbbTV application in an object carousel, as its AIT describes it: TS 102 809. Immutable. */
public final class HbbtvApplication {
  private static final int TRANSPORT_LABEL = 1;
  private static final int MAX_PATH = 255;
  private static final int MAX_NAME = 251;
  private static final int MAX_SECTION = 1024;

  private final String entry;
  private final String name;
  private final int language;
  private final long organisationId;
  private final int applicationId;
  private final ApplicationControlCode controlCode;

  private HbbtvApplication(
      String entry,
      String name,
      int language,
      long organisationId,
      int applicationId,
      ApplicationControlCode controlCode) {
    this.entry = entry;
    this.name = name;
    this.language = language;
    this.organisationId = organisationId;
    this.applicationId = applicationId;
    this.controlCode = controlCode;
  }

  /**
   * Returns an application that starts by itself, with 1 for both of its ids.
   *
   * @param entry the path of its first page in the carousel, perhaps with a query
   */
  public static HbbtvApplication startingAt(String entry) {
    String path = entry.startsWith("/") ? entry.substring(1) : entry;
    Limits.atMost(path, Bytes.ofUtf8(path).length(), "bytes in its path", MAX_PATH);
    return new HbbtvApplication(
        path, "Application", language("eng"), 1, 1, ApplicationControlCode.AUTOSTART);
  }

  /** Returns it with a name for viewers, in a language such as {@code eng}. */
  public HbbtvApplication withName(String language, String name) {
    Limits.atMost(
        "the application", DvbText.STANDARD.parse(name).length, "bytes in its name", MAX_NAME);
    return new HbbtvApplication(
        entry, name, language(language), organisationId, applicationId, controlCode);
  }

  /** Returns it with the id that DVB gave your organisation, and the one that you give it. */
  public HbbtvApplication withId(long organisationId, int applicationId) {
    Ranges.check("an organisation id", organisationId, 1, Limits.MAX_32_BITS);
    Ranges.check("an application id", applicationId, 1, 0xFFFD);
    return new HbbtvApplication(entry, name, language, organisationId, applicationId, controlCode);
  }

  /** Returns it with another order to receivers. */
  public HbbtvApplication withControlCode(ApplicationControlCode controlCode) {
    if (controlCode == ApplicationControlCode.RESERVED) {
      throw new IllegalArgumentException("a reserved control code cannot be sent");
    }
    return new HbbtvApplication(
        entry, name, language, organisationId, applicationId, Objects.requireNonNull(controlCode));
  }

  void requireEntryIn(ObjectFacts carousel) {
    String path = entry.replaceFirst("[?#].*", "");
    if (!carousel.paths().contains(path)) {
      throw new IllegalArgumentException(
          "the application starts at " + path + ", which is not in the carousel");
    }
  }

  byte[] ait(int version, int componentTag) {
    byte[] buffer = new byte[MAX_SECTION];
    var ait = new ApplicationInformationWriter().wrap(buffer, 0);
    ait.applicationType(ApplicationType.HBBTV.code()).versionNumber(version);
    var descriptors =
        ait.applications()
            .add()
            .organisationId(organisationId)
            .applicationId(applicationId)
            .applicationControlCode(controlCode)
            .descriptors();
    var needs = descriptors.add(new ApplicationDescriptorWriter());
    needs.profiles().add().applicationProfile(0).versionMajor(1).versionMinor(1).versionMicro(1);
    needs.applicationPriority(1).transportProtocolLabels().add(TRANSPORT_LABEL);
    descriptors
        .add(new ApplicationNameDescriptorWriter())
        .names()
        .add()
        .iso639LanguageCode(language)
        .applicationName(DvbText.STANDARD.parse(name));
    descriptors
        .add(new TransportProtocolDescriptorWriter())
        .protocolId(TransportProtocolDescriptor.OBJECT_CAROUSEL)
        .transportProtocolLabel(TRANSPORT_LABEL)
        .selector(new ObjectCarouselTransportWriter())
        .componentTag(componentTag);
    descriptors
        .add(new SimpleApplicationLocationDescriptorWriter())
        .initialPath(Bytes.ofUtf8(entry));
    return Arrays.copyOf(buffer, ait.finish());
  }

  private static int language(String code) {
    return (int) new LanguageCode().parse(code, 24);
  }
}
