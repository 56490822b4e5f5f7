package dev.bitloom.benchmarks;

import dev.bitloom.syntax.dvb.EventInformation;
import dev.bitloom.syntax.dvb.EventInformationView;
import dev.bitloom.syntax.mpeg.SectionHeaderView;
import dev.bitloom.transport.SectionDemux;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The bytes to measure on: from the folder that the property {@code bitloom.corpus} names, or from
 * our builders when there is none.
 */
public enum Sample {
  MPE(() -> corpus("captures/mpe-udp.ts", BuiltStreams::mpe)),
  SERVICE(() -> corpus("captures/hbbtv-service.ts", BuiltStreams::carousel)),
  CAROUSEL(() -> corpus("captures/hotbird-object-carousel.ts", BuiltStreams::carousel)),
  SI(() -> corpus("captures/si-tables.ts", BuiltStreams::serviceInformation)),
  PMT(() -> corpus("sections/pmt.sec", BuiltSections::pmt)),
  UNT(() -> longest(corpus("sections/unt.sec", BuiltSections::unt), section -> true)),
  INT(() -> corpus("sections/int-eutelsat.sec", BuiltSections::ipMac)),
  DII(() -> longest(sections(CAROUSEL, Sample.CAROUSEL_PID), new DiiReading()::accepts)),
  EIT(() -> longest(sections(SI, EventInformation.PID), Sample::isEit));

  public static final int MPE_PID = 1001;
  public static final int CAROUSEL_PID = 0x76A;

  @SuppressWarnings("ImmutableEnumChecker") // The suppliers hold no state.
  private final Supplier<byte[]> source;

  Sample(Supplier<byte[]> source) {
    this.source = source;
  }

  public byte[] bytes() {
    return source.get();
  }

  public static boolean hasCorpus() {
    return Files.isDirectory(corpusFolder().resolve("captures"));
  }

  private static Path corpusFolder() {
    return Path.of(System.getProperty("bitloom.corpus", "corpus"));
  }

  private static byte[] corpus(String name, Supplier<byte[]> standIn) {
    try {
      return hasCorpus() ? Files.readAllBytes(corpusFolder().resolve(name)) : standIn.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The intact sections of one PID, back to back. */
  private static byte[] sections(Sample stream, int wanted) {
    var all = new ByteArrayOutputStream();
    var demux = new SectionDemux();
    demux.subscribe(wanted, (pid, bytes, offset, length) -> all.write(bytes, offset, length));
    demux.feed(stream.bytes());
    return all.toByteArray();
  }

  private static byte[] longest(byte[] sections, Predicate<byte[]> wanted) {
    var header = new SectionHeaderView();
    byte[] longest = {};
    for (int at = 0; at < sections.length; ) {
      header.wrap(sections, at, sections.length - at);
      int end = at + header.encodedLength() + header.sectionLength();
      byte[] section = Arrays.copyOfRange(sections, at, end);
      if (section.length > longest.length && wanted.test(section)) {
        longest = section;
      }
      at = end;
    }
    return longest;
  }

  private static boolean isEit(byte[] section) {
    return new EventInformationView().tryWrap(section, 0, section.length);
  }
}
