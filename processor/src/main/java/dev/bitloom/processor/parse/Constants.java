package dev.bitloom.processor.parse;

import dev.bitloom.annotations.Code;
import dev.bitloom.processor.model.Expr;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds the Java constants that expressions name. A processor cannot see imports. */
final class Constants {
  private final Elements elements;

  Constants(Elements elements) {
    this.elements = elements;
  }

  /** Returns the value of a simple or qualified name, as seen from inside an interface. */
  Optional<Expr> find(String name, TypeElement from) {
    int dot = name.lastIndexOf('.');
    String member = name.substring(dot + 1);
    return (dot < 0 ? enclosing(from) : types(name.substring(0, dot), from))
        .flatMap(type -> ElementFilter.fieldsIn(elements.getAllMembers(type)).stream())
        .filter(field -> field.getSimpleName().contentEquals(member))
        .findFirst()
        .flatMap(Constants::valueOf);
  }

  private Stream<TypeElement> types(String name, TypeElement from) {
    String samePackage = elements.getPackageOf(from).getQualifiedName() + "." + name;
    return Stream.concat(
            enclosing(from).map(type -> type.getQualifiedName() + "." + name),
            List.of(samePackage, name).stream())
        .flatMap(candidate -> Stream.ofNullable(elements.getTypeElement(candidate)));
  }

  private static Stream<TypeElement> enclosing(TypeElement type) {
    return Stream.<Element>iterate(
            type, TypeElement.class::isInstance, Element::getEnclosingElement)
        .map(TypeElement.class::cast);
  }

  private static Optional<Expr> valueOf(VariableElement field) {
    Code code = field.getAnnotation(Code.class);
    Object value = code == null ? field.getConstantValue() : Long.valueOf(code.value());
    if (value instanceof Boolean flag) {
      return Optional.of(new Expr.Literal(flag ? 1 : 0, true));
    }
    if (value instanceof Character character) {
      return Optional.of(new Expr.Literal(character, false));
    }
    return value instanceof Number number && !(value instanceof Double || value instanceof Float)
        ? Optional.of(new Expr.Literal(number.longValue(), false))
        : Optional.empty();
  }
}
