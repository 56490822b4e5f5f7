package dev.bitloom;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.transport.SectionDemux;
import java.net.URL;
import java.util.List;

/** The classes of the runtime and of the codecs, generated ones included, and no test's. */
final class Shipped {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrls(List.of(originOf(Bytes.class), originOf(SectionDemux.class)));

  private Shipped() {}

  private static URL originOf(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
