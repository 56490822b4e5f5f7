package dev.bitloom.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Everything hand-written that is exported has Javadoc. Rows of declarations and coded constants
 * need none, since the standard explains them, and nor do overrides.
 */
class JavadocTest {
  @ParameterizedTest
  @EnumSource
  void allThatIsExportedIsDocumented(Library library) throws IOException {
    var sources = new ArrayList<Path>();
    for (String name : library.exports()) {
      assertThat(library.sources(name)).as(name).anyMatch(f -> f.endsWith("package-info.java"));
      sources.addAll(library.sources(name));
    }

    assertThat(undocumented(sources)).isEmpty();
  }

  @Test
  void whatLacksJavadocIsFound(@TempDir Path folder) throws IOException {
    String source =
        """
        public class A {
          /** Has it. */ public int documented;
          protected int field;
          void hidden() {}
          @Override public String toString() { return ""; }
          /** Has it. */ public interface B { void method(); }
          /** Has it. */ public enum C { PLAIN, @Code(1) CODED }
        }
        """;

    assertThat(undocumented(List.of(Files.writeString(folder.resolve("A.java"), source))))
        .containsExactly("A", "A.field", "A.B.method", "A.C.PLAIN");
  }

  private static List<String> undocumented(List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      var units = files.getJavaFileObjectsFromPaths(sources);
      var task =
          (JavacTask) compiler.getTask(null, files, null, List.of("-proc:none"), null, units);
      var search = new Search(Trees.instance(task));
      for (CompilationUnitTree unit : task.parse()) {
        unit.getTypeDecls().forEach(type -> search.visit(new TreePath(unit), type, ""));
      }
      return search.found;
    }
  }

  private static final class Search {
    final List<String> found = new ArrayList<>();
    private final Trees trees;

    Search(Trees trees) {
      this.trees = trees;
    }

    void visit(TreePath owner, Tree tree, String prefix) {
      var path = new TreePath(owner, tree);
      if (tree instanceof ClassTree type && isVisible(owner, type.getModifiers())) {
        String name = prefix + type.getSimpleName();
        require(path, name);
        type.getMembers().forEach(member -> visit(path, member, name + "."));
      } else if (tree instanceof MethodTree method
          && isVisible(owner, method.getModifiers())
          && !has(method.getModifiers(), "Override")
          && !isRow(owner, method)) {
        require(path, prefix + method.getName());
      } else if (tree instanceof VariableTree field
          && isVisible(owner, field.getModifiers())
          && !has(field.getModifiers(), "Code")) {
        require(path, prefix + field.getName());
      }
    }

    private void require(TreePath path, String name) {
      String comment = trees.getDocComment(path);
      if (comment == null || comment.isBlank()) {
        found.add(name);
      }
    }

    private static boolean isVisible(TreePath owner, ModifiersTree modifiers) {
      Set<Modifier> flags = modifiers.getFlags();
      Tree.Kind kind = owner.getLeaf().getKind();
      return (kind == Tree.Kind.INTERFACE || kind == Tree.Kind.ANNOTATION_TYPE)
          ? !flags.contains(Modifier.PRIVATE)
          : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
    }

    private static boolean isRow(TreePath owner, MethodTree method) {
      return method.getBody() == null
          && String.valueOf(owner.getCompilationUnit().getPackageName())
              .startsWith("dev.bitloom.syntax.");
    }

    private static boolean has(ModifiersTree modifiers, String annotation) {
      return modifiers.getAnnotations().stream()
          .anyMatch(each -> each.getAnnotationType().toString().equals(annotation));
    }
  }
}
