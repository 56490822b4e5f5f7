package dev.bitloom.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.bitloom.processor.model.Declaration;
import dev.bitloom.processor.model.Heading;
import javax.lang.model.element.Modifier;

/** Writes {@code XWriter.Entries}, the loop that the writers of enclosing structures return. */
final class LoopWriterEmitter {
  private final WritePlan plan;
  private final Declaration declaration;
  private final ClassName writer;

  LoopWriterEmitter(WritePlan plan) {
    this.plan = plan;
    this.declaration = plan.declaration();
    this.writer = Types.writer(declaration);
  }

  TypeSpec emit() {
    ClassName declared = Types.declared(declaration);
    TypeSpec.Builder type =
        Specs.nested("Entries")
            .addJavadoc("A loop of these structures, being written.\n")
            .superclass(ParameterizedTypeName.get(Types.runtime("LoopWriter"), declared, writer))
            .addField(writer, "entry", Modifier.PRIVATE, Modifier.FINAL)
            .addMethod(constructor())
            .addMethod(
                Specs.override("add", writer)
                    .addStatement("open(entry)")
                    .addStatement("return entry")
                    .build())
            .addMethod(
                Specs.override("add", writer.nestedClass("Entries"))
                    .addParameter(declared, "source")
                    .addStatement("add().copyFrom(source)")
                    .addStatement("return this")
                    .build());
    if (needsOnlyItsBody()) {
      type.addMethod(addVariant());
    }
    return type.build();
  }

  private MethodSpec constructor() {
    return Specs.constructor("Makes the loop of an enclosing writer. For generated code only.")
        .addParameter(Types.STRUCTURE_WRITER, "owner")
        .addParameter(writer, "entry")
        .addParameter(String.class, "name")
        .addParameter(TypeName.INT, "state")
        .addParameter(TypeName.INT, "reserve")
        .addParameter(TypeName.INT, "maxCount")
        .addStatement("super(owner, name, state, reserve, maxCount)")
        .addStatement("this.entry = entry")
        .build();
  }

  private boolean needsOnlyItsBody() {
    return declaration.heading().kind() == Heading.Kind.UNION
        && plan.stops().stream()
            .allMatch(
                stop ->
                    stop.hasDefault()
                        || stop.opens() != null
                        || stop.step().equals(declaration.body()));
  }

  private MethodSpec addVariant() {
    TypeVariableName variant = Setters.variantOf(declaration);
    return Specs.method("add", variant)
        .addJavadoc(
            "Starts an entry with the tag of a variant, and returns the variant's writer.\n")
        .addTypeVariable(variant)
        .addParameter(variant, "variant")
        .addStatement("return add().$L(variant)", declaration.body().name())
        .build();
  }
}
