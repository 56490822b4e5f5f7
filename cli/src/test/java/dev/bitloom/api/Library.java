package dev.bitloom.api;

import dev.bitloom.annotations.Code;
import dev.bitloom.runtime.Bytes;
import dev.bitloom.testkit.LayoutPin;
import dev.bitloom.transport.SectionDemux;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The modules that other programs compile against. */
enum Library {
  ANNOTATIONS("annotations", Code.class),
  RUNTIME("runtime", Bytes.class),
  CODECS("codecs", SectionDemux.class),
  TESTKIT("testkit", LayoutPin.class);

  static final Path ROOT = Path.of(System.getProperty("bitloom.root"));

  private static final Pattern EXPORTS = Pattern.compile("(?m)^\\s*exports\\s+([^;]+);");

  private final String folder;
  private final Class<?> member;

  Library(String folder, Class<?> member) {
    this.folder = folder;
    this.member = member;
  }

  static List<String> allExports() throws IOException {
    var exports = new ArrayList<String>();
    for (Library library : values()) {
      exports.addAll(library.exports());
    }
    return exports;
  }

  List<String> exports() throws IOException {
    String text = Files.readString(sourceRoot().resolve("module-info.java"));
    return EXPORTS.matcher(text).results().map(found -> found.group(1)).toList();
  }

  List<String> packages() throws IOException {
    Path root = sourceRoot();
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(file -> file.toString().endsWith(".java") && !file.getParent().equals(root))
          .map(file -> root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
          .distinct()
          .toList();
    }
  }

  /** Returns the hand-written files of a package. */
  List<Path> sources(String packageName) throws IOException {
    return filesOf(sourceRoot(), packageName, ".java");
  }

  /** Returns the classes of a package as built, generated ones included. */
  List<Class<?>> classes(String packageName)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path built = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    if (Files.isDirectory(built)) {
      return load(built, packageName);
    }
    try (FileSystem jar = FileSystems.newFileSystem(built)) {
      return load(jar.getPath("/"), packageName);
    }
  }

  private List<Class<?>> load(Path root, String packageName)
      throws IOException, ClassNotFoundException {
    var classes = new ArrayList<Class<?>>();
    for (Path file : filesOf(root, packageName, ".class")) {
      String name = file.getFileName().toString().replace(".class", "");
      classes.add(Class.forName(packageName + "." + name, false, member.getClassLoader()));
    }
    return classes;
  }

  private Path sourceRoot() {
    return ROOT.resolve(folder).resolve("src/main/java");
  }

  private static List<Path> filesOf(Path root, String packageName, String ending)
      throws IOException {
    try (Stream<Path> files = Files.list(root.resolve(packageName.replace('.', '/')))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
