package dev.bitloom.processor.emit;

import com.palantir.javapoet.TypeSpec;
import dev.bitloom.processor.model.Declaration;
import dev.bitloom.processor.model.Heading;
import java.util.List;

/** Chooses the classes that a declaration gets. */
public final class Emitters {
  private Emitters() {}

  /** Returns the classes for a checked declaration. They belong in its package. */
  public static List<TypeSpec> emit(Declaration declaration) {
    var layout = new LayoutEmitter(declaration);
    return declaration.heading().kind() == Heading.Kind.FRAGMENT
        ? List.of(layout.emitOrderOnly())
        : List.of(
            new ViewEmitter(declaration).emit(),
            new WriterEmitter(declaration).emit(),
            layout.emit());
  }
}
