package dev.bitloom.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.bitloom.processor.model.Declaration;
import java.util.Iterator;
import java.util.NoSuchElementException;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code XView.Entries}, the loop that the views of enclosing structures return. It keeps no
 * position, for the next entry starts where the view of this one ends.
 */
final class CursorEmitter {
  private final Declaration declaration;
  private final ClassName view;

  CursorEmitter(Declaration declaration) {
    this.declaration = declaration;
    this.view = Types.view(declaration);
  }

  TypeSpec emit() {
    return Specs.nested("Entries")
        .addJavadoc("A loop of these structures. For generated code only.\n")
        .superclass(ParameterizedTypeName.get(Types.runtime("Cursor"), Types.declared(declaration)))
        .addField(view, "entry", Modifier.PRIVATE, Modifier.FINAL)
        .addMethod(
            Specs.constructor("Makes an empty loop that moves this view along.")
                .addParameter(view, "entry")
                .addStatement("this.entry = entry")
                .build())
        .addMethod(iterator())
        .addMethod(
            Specs.override("hasNext", TypeName.BOOLEAN)
                .addStatement("return entry.end < to")
                .build())
        .addMethod(next())
        .addMethod(size())
        .build();
  }

  private MethodSpec iterator() {
    TypeName result =
        ParameterizedTypeName.get(ClassName.get(Iterator.class), Types.declared(declaration));
    MethodSpec.Builder method =
        Specs.override("iterator", result)
            .addStatement("entry.attach(buffer, from)")
            .addStatement("entry.end = from");
    if (declaration.specifierTag() >= 0) {
      method.addStatement("entry.specifier = 0");
    }
    return method.addStatement("return this").build();
  }

  /** Returns the view's class, as C2 forgets the class of what is returned as an interface. */
  private MethodSpec next() {
    MethodSpec.Builder method =
        Specs.override("next", view)
            .beginControlFlow("if (entry.end >= to)")
            .addStatement("throw new $T()", NoSuchElementException.class)
            .endControlFlow()
            .addStatement("entry.locate(entry.buffer, entry.end, $L)", limit());
    if (declaration.specifierTag() >= 0) {
      method
          .beginControlFlow(
              "if (entry.$L() == $L)",
              declaration.tag().name(),
              Operand.of(declaration.specifierTag()).code())
          .addStatement("entry.specifier = specifierIn(entry.$L())", declaration.body().name())
          .endControlFlow();
    }
    return method.addStatement("return entry").build();
  }

  private String limit() {
    return declaration.looksPastEnd() ? "limit" : "to";
  }

  private MethodSpec size() {
    MethodSpec.Builder method = Specs.override("size", TypeName.INT);
    if (declaration.isFixed()) {
      return method.addStatement("return (to - from) / $L", declaration.minBytes()).build();
    }
    return method
        .addStatement("int count = 0")
        .beginControlFlow(
            "for (int at = from; at < to; at = entry.measure(buffer, at, $L))", limit())
        .addStatement("count++")
        .endControlFlow()
        .addStatement("return count")
        .build();
  }
}
