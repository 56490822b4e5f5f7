package dev.bitloom.processor.parse;

import dev.bitloom.annotations.Include;
import dev.bitloom.annotations.WireOrder;
import dev.bitloom.processor.model.Field;
import dev.bitloom.processor.model.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Finds the abstract methods of a declaration and its fragments, in wire order. */
final class RowCollector {
  private final Elements elements;
  private final Reporter reporter;
  private final Set<String> sourceTypes = new HashSet<>();

  RowCollector(Elements elements, Reporter reporter) {
    this.elements = elements;
    this.reporter = reporter;
  }

  /** Notes types that are being compiled, so that their members come in source order. */
  void addSources(Iterable<? extends Element> roots) {
    for (TypeElement type : ElementFilter.typesIn(roots)) {
      sourceTypes.add(type.getQualifiedName().toString());
      addSources(type.getEnclosedElements());
    }
  }

  /** Returns the methods with those of the fragments in their places, each once. */
  List<Row> rows(TypeElement type) {
    Set<ExecutableElement> methods = new LinkedHashSet<>();
    collect(type, methods);
    return methods.stream().map(this::row).toList();
  }

  /** Returns the abstract methods that an interface declares itself, in source order. */
  List<ExecutableElement> ownMethods(TypeElement type) {
    List<ExecutableElement> methods = new ArrayList<>(abstractMethods(type));
    if (!methods.isEmpty() && !sourceTypes.contains(type.getQualifiedName().toString())) {
      List<String> order = recordedOrder(type, methods);
      methods.sort(Comparator.comparing(m -> order.indexOf(m.getSimpleName().toString())));
    }
    return methods;
  }

  String doc(Element element) {
    return Objects.requireNonNullElse(elements.getDocComment(element), "");
  }

  private void collect(TypeElement type, Set<ExecutableElement> methods) {
    List<TypeElement> parents = type.getInterfaces().stream().map(Mirrors::element).toList();
    List<ExecutableElement> own = ownMethods(type);
    List<TypeElement> placed = own.stream().flatMap(m -> included(m).stream()).toList();
    for (TypeElement parent : parents) {
      if (!placed.contains(parent)) {
        inherit(parent, methods);
      }
    }
    for (ExecutableElement method : own) {
      for (TypeElement fragment : included(method)) {
        if (parents.contains(fragment)) {
          inherit(fragment, methods);
        } else {
          reporter
              .at(method)
              .error(
                  Problem.TYPE,
                  "%s does not extend %s".formatted(type.getSimpleName(), fragment.getSimpleName()),
                  "Add it to the extends clause");
        }
      }
      methods.add(method);
    }
  }

  private void inherit(TypeElement parent, Set<ExecutableElement> methods) {
    if (DeclarationReader.kindOf(parent) == null && !abstractMethods(parent).isEmpty()) {
      throw new Fault(
          Problem.TYPE,
          parent.getSimpleName() + " has abstract methods, but is not a declaration",
          "Annotate it with @Fragment");
    }
    collect(parent, methods);
  }

  private static List<TypeElement> included(ExecutableElement method) {
    Include include = method.getAnnotation(Include.class);
    return include == null
        ? List.of()
        : Mirrors.typesIn(include::value).stream().map(Mirrors::element).toList();
  }

  private static List<ExecutableElement> abstractMethods(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
        .toList();
  }

  private List<String> recordedOrder(TypeElement type, List<ExecutableElement> methods) {
    TypeElement layout =
        elements.getTypeElement(Mirrors.typeRef(type).generated("Layout").qualifiedName());
    WireOrder recorded = layout == null ? null : layout.getAnnotation(WireOrder.class);
    List<String> order = recorded == null ? List.of() : List.of(recorded.value());
    if (order.size() != methods.size()
        || !methods.stream().allMatch(m -> order.contains(m.getSimpleName().toString()))) {
      throw new Fault(
          Problem.TYPE,
          "the order of the rows of %s is not recorded".formatted(type.getQualifiedName()),
          "Compile it with the Bitloom processor, and keep its generated layout class with it");
    }
    return order;
  }

  private Row row(ExecutableElement method) {
    Mirrors.requireResolved(method.getReturnType());
    String name = method.getSimpleName().toString();
    var field = new Field(name, Mirrors.dumpName(method), doc(method), Field.Origin.ROW);
    return new Row(method, field, reporter.at(method));
  }
}
