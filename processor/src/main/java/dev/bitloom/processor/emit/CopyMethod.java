package dev.bitloom.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.bitloom.processor.emit.WritePlan.Stop;
import dev.bitloom.processor.model.Declaration;
import dev.bitloom.processor.model.Field;
import dev.bitloom.processor.model.Names;
import dev.bitloom.processor.model.Step;

/** Writes a writer's {@code copyFrom}. It asks a view for what the interface cannot tell. */
final class CopyMethod {
  private final WritePlan plan;
  private final Declaration declaration;
  private final ClassName view;

  CopyMethod(WritePlan plan) {
    this.plan = plan;
    this.declaration = plan.declaration();
    this.view = Types.view(declaration);
  }

  MethodSpec emit() {
    MethodSpec.Builder method =
        Specs.method("copyFrom", Types.writer(declaration))
            .addJavadoc("Writes the fields not yet set, from a view or any other implementation.\n")
            .addParameter(Types.declared(declaration), "source")
            .beginControlFlow("if (next % 2 != 0)")
            .addCode(pass())
            .endControlFlow();
    for (Stop stop : plan.stops()) {
      method.beginControlFlow("if (next == $L)", stop.due());
      if (stop.opens() == null) {
        method.addCode(copy(stop));
      } else {
        method.addCode(either(isPresent(stop), copy(stop), pass()));
      }
      method.endControlFlow();
    }
    return method.addStatement("return this").build();
  }

  private CodeBlock isPresent(Stop stop) {
    return declaration
        .steps(Step.Named.class)
        .filter(step -> step.branch() != null && step.branch().equals(stop.opens()))
        .map(step -> Names.prefixed("has", step.name()))
        .filter(declaration.accessors()::contains)
        .findFirst()
        .map(accessor -> CodeBlock.of("source.$L()", accessor))
        .orElseGet(
            () ->
                CodeBlock.of(
                    "!(source instanceof $T read) || read.$L()",
                    view,
                    Names.prefixed("has", stop.name())));
  }

  private CodeBlock copy(Stop stop) {
    String name = stop.name();
    if (stop.step() instanceof Step.Scalar scalar) {
      return copy(scalar);
    }
    CodeBlock.Builder code = CodeBlock.builder();
    if (stop.step() instanceof Step.Entries entries) {
      code.addStatement("$L()", name)
          .beginControlFlow("for ($T entry : source.$L())", Types.declared(entries.target()), name)
          .addStatement("$L.add(entry)", Members.loop(name))
          .endControlFlow();
    } else if (stop.step() instanceof Step.Numbers) {
      code.addStatement("$L().addAll(source.$L())", name, name);
    } else {
      code.add(call(name, "source"));
    }
    return stop.step() instanceof Step.Run
        ? code.build()
        : code.addStatement("$L()", Transitions.ender(stop)).build();
  }

  private CodeBlock copy(Step.Scalar scalar) {
    String raw = Setters.rawSetter(scalar);
    boolean isRow = scalar.field().origin() == Field.Origin.ROW;
    if ((isRow && !scalar.hasCode()) || declaration.accessors().contains(raw)) {
      return call(raw, "source");
    }
    return either(
        CodeBlock.of("source instanceof $T view", view),
        call(raw, "view"),
        isRow ? call(scalar.name(), "source") : pass());
  }

  private static CodeBlock call(String name, String source) {
    return CodeBlock.of("$L($L.$L());\n", name, source, name);
  }

  private CodeBlock pass() {
    return CodeBlock.of("pass($L, $S);\n", plan.endState(), "copyFrom");
  }

  private static CodeBlock either(CodeBlock condition, CodeBlock then, CodeBlock otherwise) {
    return CodeBlock.builder()
        .beginControlFlow("if ($L)", condition)
        .add(then)
        .nextControlFlow("else")
        .add(otherwise)
        .endControlFlow()
        .build();
  }
}
