package dev.bitloom.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.bitloom.processor.model.TypeRef;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the service that lists the sections and variants of one package. */
public final class ProviderEmitter {
  private ProviderEmitter() {}

  /** Returns the class of that name, listing the layouts of those declarations. */
  public static TypeSpec emit(TypeRef name, List<TypeRef> declarations) {
    CodeBlock layouts =
        declarations.stream()
            .sorted(Comparator.comparing(TypeRef::flatName))
            .map(type -> CodeBlock.of("$T.INSTANCE", Types.layout(type)))
            .collect(CodeBlock.joining(",\n"));
    return TypeSpec.classBuilder(Types.className(name))
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .addJavadoc("The sections and variants that this package declares.\n")
        .addSuperinterface(Types.layoutApi("LayoutProvider"))
        .addMethod(Specs.constructor("Makes the provider.").build())
        .addMethod(
            Specs.override(
                    "layouts", ParameterizedTypeName.get(ClassName.get(List.class), Types.LAYOUT))
                .addStatement("return $T.of(\n$L)", List.class, layouts)
                .build())
        .build();
  }
}
