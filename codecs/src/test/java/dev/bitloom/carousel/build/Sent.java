package dev.bitloom.carousel.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bitloom.syntax.dsmcc.DownloadDataBlockView;
import dev.bitloom.syntax.dsmcc.DownloadInfoIndicationView;
import dev.bitloom.syntax.dsmcc.DownloadMessageView;
import dev.bitloom.syntax.dsmcc.DownloadSectionView;
import dev.bitloom.transport.SectionSupplier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** Reads built sections with the views alone. */
final class Sent {
  private Sent() {}

  static List<byte[]> blocks(BuiltCarousel carousel) {
    return drain(carousel.blocks(1));
  }

  static List<byte[]> drain(SectionSupplier supplier) {
    var sections = new ArrayList<byte[]>();
    byte[] buffer = new byte[SectionSupplier.MAX_SECTION_SIZE];
    for (int size; (size = supplier.next(buffer, 0)) != SectionSupplier.END; ) {
      sections.add(Arrays.copyOf(buffer, size));
    }
    return sections;
  }

  static DownloadMessageView message(byte[] section) {
    var view = new DownloadSectionView().wrap(section, 0, section.length);
    assertThat(view.isIntact()).isTrue();
    return view.message();
  }

  static DownloadDataBlockView block(byte[] section) {
    return new DownloadDataBlockView().wrap(message(section));
  }

  static List<Long> transactionIds(BuiltCarousel carousel) {
    return carousel.controlSections().stream().map(s -> message(s).transactionId()).toList();
  }

  /** Returns the version of each module, by its id. */
  static Map<Integer, Integer> versions(BuiltCarousel carousel) {
    var versions = new TreeMap<Integer, Integer>();
    var dii = new DownloadInfoIndicationView();
    for (byte[] section : carousel.controlSections()) {
      if (dii.tryWrap(message(section))) {
        dii.modules().forEach(module -> versions.put(module.moduleId(), module.moduleVersion()));
      }
    }
    return versions;
  }

  static byte[] withoutCrc(byte[] section) {
    return Arrays.copyOf(section, section.length - 4);
  }

  static byte[] noise(long seed, int size) {
    byte[] bytes = new byte[size];
    new SplittableRandom(seed).nextBytes(bytes);
    return bytes;
  }
}
