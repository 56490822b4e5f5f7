package dev.bitloom.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.bitloom.processor.model.Declaration;
import dev.bitloom.processor.model.Expr;
import dev.bitloom.processor.model.Role;
import dev.bitloom.processor.model.Step;

/** Writes {@code XView}. */
final class ViewEmitter {
  private final Declaration declaration;
  private final ClassName self;
  private final TypeSpec.Builder type;
  private final LocateScanner locator;
  private final Getters getters;

  ViewEmitter(Declaration declaration) {
    this.declaration = declaration;
    this.self = Types.view(declaration);
    this.type = Specs.topLevel(self, declaration);
    this.locator = new LocateScanner(declaration);
    this.getters = new Getters(declaration, locator, type);
  }

  TypeSpec emit() {
    type.addJavadoc(Docs.ofClass("A reusable view that reads", declaration))
        .superclass(Types.STRUCTURE_VIEW)
        .addSuperinterface(Types.declared(declaration))
        .addFields(locator.fields())
        .addMethod(Specs.constructor("Makes a view that lies over nothing yet.").build());
    if (declaration.tableIds().size() == 1) {
      CodeBlock id = CodeBlock.of(Operand.hex(declaration.tableIds().get(0)));
      type.addField(Specs.constant(TypeName.INT, "TABLE_ID", id, "The section's table id."));
    }
    addWrapping();
    new VariantWrapping(declaration, type).add();
    getters.add();
    if (hasSpecifier()) {
      addSpecifier();
    }
    declaration.trailer().ifPresent(this::addIsIntact);
    addDetach();
    type.addMethod(Specs.layoutGetter(declaration))
        .addMethod(pass("measure", MeasureScanner.emit(declaration)))
        .addMethod(pass("locate", locator.body()));
    if (!declaration.outers().isEmpty()) {
      addOuterValues();
    }
    if (declaration.canRepeat()) {
      type.addType(new CursorEmitter(declaration).emit());
    }
    return type.build();
  }

  private boolean hasSpecifier() {
    return declaration.specifierTag() >= 0;
  }

  private void addWrapping() {
    MethodSpec.Builder tryWrap =
        Specs.withRange(Specs.override("tryWrap", TypeName.BOOLEAN))
            .addStatement("int limit = limitOf(bytes, offset, length)")
            .beginControlFlow("if (measure(bytes, offset, limit) < 0)")
            .addStatement("return refuse()")
            .endControlFlow()
            .addStatement("locate(bytes, offset, limit)");
    if (hasSpecifier()) {
      tryWrap.addStatement("specifier = 0");
    }
    String doc =
        "As {@code tryWrap}, but returns this view.\n\n@throws $T naming the field at fault\n";
    ClassName malformed = Types.runtime("MalformedException");
    type.addMethod(tryWrap.addStatement("return true").build())
        .addMethod(onWindow(Specs.override("tryWrap", TypeName.BOOLEAN), "tryWrap"))
        .addMethod(
            Specs.withRange(Specs.method("wrap", self))
                .addJavadoc(doc, malformed)
                .beginControlFlow("if (!tryWrap(bytes, offset, length))")
                .addStatement("throw malformed(bytes, offset, length)")
                .endControlFlow()
                .addStatement("return this")
                .build())
        .addMethod(onWindow(Specs.method("wrap", self).addJavadoc(doc, malformed), "wrap"));
  }

  private static MethodSpec onWindow(MethodSpec.Builder method, String name) {
    return method
        .addParameter(Types.BYTES, "bytes")
        .addStatement("return $L(bytes.array(), bytes.offset(), bytes.length())", name)
        .build();
  }

  private void addSpecifier() {
    type.addField(Specs.variable(TypeName.LONG, "specifier"))
        .addMethod(
            Specs.method("specifier", TypeName.LONG)
                .addJavadoc("Returns the private data specifier in force at this entry, or 0.\n")
                .addStatement("return specifier")
                .build());
  }

  private void addIsIntact(Step.Scalar trailer) {
    MethodSpec.Builder method =
        Specs.method("isIntact", TypeName.BOOLEAN)
            .addJavadoc("Returns whether the section's check bits are right.\n");
    Expr checksumIf = ((Role.Trailer) trailer.role()).checksumIf();
    if (checksumIf != null) {
      Operand condition = Expressions.over(declaration, getters::value).emit(checksumIf);
      method
          .beginControlFlow("if ($L)", condition.code())
          .addStatement("return $T.verify(buffer, start, end - start)", Types.CHECKSUM)
          .endControlFlow();
    }
    type.addField(Specs.owned(Types.CRC, "crc"))
        .addMethod(
            method.addStatement("return crc.compute(buffer, start, end - start) == 0").build());
  }

  private void addDetach() {
    MethodSpec.Builder method =
        Specs.override("detach", self).addStatement("$T copy = new $T()", self, self);
    for (Step.Scalar outer : declaration.outers()) {
      method.addStatement("copy.$L($L)", outer.name(), Members.value(outer.name()));
    }
    method.addStatement("copy.wrap(copyOfBytes(this))");
    if (hasSpecifier()) {
      method.addStatement("copy.specifier = specifier");
    }
    type.addMethod(method.addStatement("return copy").build());
  }

  private void addOuterValues() {
    CodeBlock values =
        declaration.outers().stream()
            .map(outer -> Operand.valueOf(outer).number().code())
            .collect(CodeBlock.joining(", "));
    type.addMethod(
        Specs.hook("outerValues", ArrayTypeName.of(TypeName.LONG))
            .addStatement("return new long[] {$L}", values)
            .build());
  }

  private static MethodSpec pass(String name, CodeBlock body) {
    return Specs.hook(name, TypeName.INT)
        .addParameter(Types.BYTE_ARRAY, "bytes")
        .addParameter(TypeName.INT, "at")
        .addParameter(TypeName.INT, "limit")
        .addCode(body)
        .build();
  }
}
