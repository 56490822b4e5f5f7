package dev.bitloom.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.JavaFileObject;

/** Compiles declarations as a strict user would. */
final class Sources {
  /** All on one line, so that a body's line numbers are the file's. */
  private static final String IMPORTS =
      "import dev.bitloom.annotations.*; import dev.bitloom.runtime.*; ";

  private Sources() {}

  static JavaFileObject source(String qualifiedName, String body) {
    String packageName = qualifiedName.substring(0, qualifiedName.lastIndexOf('.'));
    return JavaFileObjects.forSourceString(
        qualifiedName, "package " + packageName + "; " + IMPORTS + body);
  }

  static Compiler compiler() {
    return Compiler.javac()
        .withProcessors(new CatalogProcessor(), new CodecProcessor())
        .withOptions("-Xlint:all,-path", "-Werror");
  }

  /** Saves the class files of a compilation in a folder. */
  static Path save(Compilation compilation, Path folder) throws IOException {
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        Path target = folder.resolve(file.getName().substring("/CLASS_OUTPUT/".length()));
        Files.createDirectories(target.getParent());
        try (InputStream in = file.openInputStream()) {
          Files.copy(in, target);
        }
      }
    }
    return folder;
  }
}
