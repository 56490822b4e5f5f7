package dev.bitloom.fuzz;

import dev.bitloom.runtime.layout.Catalog;
import dev.bitloom.runtime.layout.Layout;
import dev.bitloom.syntax.mpeg.MpegLayouts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Every declaration in the codecs, with those that no catalog lists or no package exports. */
final class Layouts {
  static final Catalog CATALOG = Catalog.load();

  private Layouts() {}

  /** Returns the layouts in the order of their class names. */
  static List<Layout> all() {
    try {
      Path place =
          Path.of(MpegLayouts.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(place)) {
        return under(place);
      }
      try (FileSystem jar = FileSystems.newFileSystem(place)) {
        return under(jar.getPath("/"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Layout> under(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
          .filter(name -> name.endsWith("Layout.class"))
          .sorted()
          .flatMap(name -> instanceOf(name.substring(0, name.lastIndexOf('.'))))
          .toList();
    }
  }

  private static Stream<Layout> instanceOf(String className) {
    try {
      Class<?> type = Class.forName(className);
      if (!Layout.class.isAssignableFrom(type)) {
        return Stream.empty();
      }
      var instance = type.getDeclaredField("INSTANCE");
      instance.setAccessible(true);
      return Stream.of((Layout) instance.get(null));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(className, e);
    }
  }
}
