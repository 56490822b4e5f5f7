package dev.bitloom.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.bitloom.processor.model.Declaration;
import dev.bitloom.processor.model.Step;
import java.util.stream.Collectors;

/** Carries the Javadoc of a declaration over to generated code. */
final class Docs {
  private Docs() {}

  /** Returns the comment for a generated class: what it does, then the declaration's own words. */
  static CodeBlock ofClass(String verb, Declaration declaration) {
    return withProse(
        CodeBlock.of("$L {@link $T}.", verb, Types.declared(declaration)),
        declaration.heading().doc());
  }

  /** Returns the comment for a method of a field: what it does, then the row's own words. */
  static CodeBlock ofField(String verb, Step.Named step) {
    String width = step instanceof Step.Scalar scalar ? " (" + scalar.width() + ")" : "";
    return withProse(
        CodeBlock.of("$L {@code $L}$L.", verb, step.field().dumpName(), width), step.field().doc());
  }

  /** Block tags would not fit the generated member, and links would lack their imports. */
  private static CodeBlock withProse(CodeBlock summary, String comment) {
    String prose =
        comment
            .lines()
            .map(line -> line.startsWith(" ") ? line.substring(1) : line)
            .takeWhile(line -> !line.strip().matches("@[a-z].*"))
            .collect(Collectors.joining("\n"))
            .replaceAll("\\{@(?:link|linkplain|value)\\s+#?", "{@code ")
            .strip();
    return prose.isEmpty()
        ? CodeBlock.of("$L\n", summary)
        : CodeBlock.of("$L\n\n<p>$L\n", summary, prose);
  }
}
