package dev.bitloom.processor.parse;

import dev.bitloom.annotations.Show;
import dev.bitloom.annotations.Text;
import dev.bitloom.annotations.Via;
import dev.bitloom.processor.model.Display;
import dev.bitloom.processor.model.Problem;
import dev.bitloom.processor.model.TypeRef;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads how dumps should show a row. */
final class DisplayReader {
  private static final String NOTATIONS = "dev.bitloom.runtime.notation";

  private DisplayReader() {}

  static Display ofNumber(Row row) {
    Show show = row.get(Show.class);
    Via via = row.get(Via.class);
    if (show != null) {
      TypeElement type = Mirrors.element(Mirrors.typeIn(show::value));
      return type.getKind() == ElementKind.ENUM ? names(type) : notation(type, "NumberNotation");
    }
    if (via != null) {
      TypeElement converter = Mirrors.element(Mirrors.typeIn(via::value));
      return isNotation(converter, "NumberNotation")
          ? notation(converter, "NumberNotation")
          : Display.PLAIN;
    }
    return row.type().getKind() == TypeKind.DECLARED
        ? names(Mirrors.element(row.type()))
        : Display.PLAIN;
  }

  static Display ofBytes(Row row) {
    Show show = row.get(Show.class);
    Text text = row.get(Text.class);
    TypeMirror type;
    if (show != null) {
      type = Mirrors.typeIn(show::value);
    } else if (text != null) {
      type = Mirrors.typeIn(text::value);
    } else {
      return Display.PLAIN;
    }
    return type.getKind() == TypeKind.VOID
        ? new Display(new TypeRef(NOTATIONS, List.of("Utf8Text")), Map.of())
        : notation(Mirrors.element(type), "BytesNotation");
  }

  private static Display names(TypeElement type) {
    return new Display(null, Mirrors.codes(type));
  }

  private static Display notation(TypeElement type, String kind) {
    boolean constructible =
        !type.getModifiers().contains(Modifier.ABSTRACT)
            && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                .anyMatch(
                    c ->
                        c.getParameters().isEmpty()
                            && !c.getModifiers().contains(Modifier.PRIVATE));
    if (!constructible || !isNotation(type, kind)) {
      throw new Fault(
          Problem.TYPE,
          type.getSimpleName() + " cannot show this row",
          "Name a class that implements %s and has a constructor without parameters"
              .formatted(kind));
    }
    return new Display(Mirrors.typeRef(type), Map.of());
  }

  private static boolean isNotation(TypeElement type, String kind) {
    return type.getQualifiedName().contentEquals(NOTATIONS + "." + kind)
        || type.getInterfaces().stream().anyMatch(i -> isNotation(Mirrors.element(i), kind))
        || (type.getSuperclass().getKind() == TypeKind.DECLARED
            && isNotation(Mirrors.element(type.getSuperclass()), kind));
  }
}
