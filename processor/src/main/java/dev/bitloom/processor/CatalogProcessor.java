package dev.bitloom.processor;

import com.google.auto.service.AutoService;
import dev.bitloom.processor.emit.ProviderEmitter;
import dev.bitloom.processor.model.Heading.Kind;
import dev.bitloom.processor.model.Names;
import dev.bitloom.processor.model.TypeRef;
import dev.bitloom.processor.parse.DeclarationReader;
import dev.bitloom.processor.parse.Mirrors;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * Generates, for each package, the service that lists its sections and variants. It stands apart
 * from {@link CodecProcessor} so that a build tool can rerun that one for changed files alone, and
 * it claims no annotation so that the other still runs.
 */
@AutoService(Processor.class)
public final class CatalogProcessor extends DeclarationProcessor {
  private static final String SERVICES =
      "META-INF/services/dev.bitloom.runtime.layout.LayoutProvider";

  private final SortedSet<String> providers = new TreeSet<>();
  private final List<TypeElement> origins = new ArrayList<>();

  /** Makes the processor. The compiler calls this. */
  public CatalogProcessor() {}

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Map<String, List<TypeElement>> byPackage = new TreeMap<>();
    for (TypeElement type : declarationsIn(round)) {
      Kind kind = DeclarationReader.kindOf(type);
      if (kind == Kind.SECTION || kind == Kind.VARIANT) {
        String packageName = Mirrors.typeRef(type).packageName();
        byPackage.computeIfAbsent(packageName, name -> new ArrayList<>()).add(type);
      }
    }
    byPackage.forEach(this::writeProvider);
    if (round.processingOver() && !round.errorRaised() && !providers.isEmpty()) {
      writeServices();
    }
    return false;
  }

  private void writeProvider(String packageName, List<TypeElement> types) {
    String lastSegment = packageName.substring(packageName.lastIndexOf('.') + 1);
    String base = Names.prefixed("", lastSegment + "Layouts");
    var provider = new TypeRef(packageName, List.of(base));
    // Another processor can add declarations to the package in a later round.
    for (int suffix = 2;
        isForeign(provider) || !providers.add(provider.qualifiedName());
        suffix++) {
      provider = new TypeRef(packageName, List.of(base + suffix));
    }
    origins.addAll(types);
    write(
        packageName,
        ProviderEmitter.emit(provider, types.stream().map(Mirrors::typeRef).toList()),
        types);
  }

  /** Tells whether a class of that name comes from other output, as main code does for tests. */
  private boolean isForeign(TypeRef type) {
    return processingEnv.getElementUtils().getTypeElement(type.qualifiedName()) != null
        && !exists(StandardLocation.CLASS_OUTPUT, type, ".class")
        && !exists(StandardLocation.SOURCE_OUTPUT, type, ".java");
  }

  private boolean exists(StandardLocation location, TypeRef type, String extension) {
    try {
      processingEnv
          .getFiler()
          .getResource(location, type.packageName(), type.flatName() + extension)
          .openInputStream()
          .close();
      return true;
    } catch (FilerException e) {
      return true; // This compilation has made it.
    } catch (IOException e) {
      return false;
    }
  }

  private void writeServices() {
    try (OutputStream out =
        processingEnv
            .getFiler()
            .createResource(
                StandardLocation.CLASS_OUTPUT, "", SERVICES, origins.toArray(Element[]::new))
            .openOutputStream()) {
      out.write((String.join("\n", providers) + "\n").getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      cannotWrite(SERVICES, e, origins.get(0));
    }
  }
}
