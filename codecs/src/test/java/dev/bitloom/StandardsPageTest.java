package dev.bitloom;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds {@code docs/standards.md} to the declarations. */
class StandardsPageTest {
  private static final String SYNTAX = "dev.bitloom.syntax.";
  private static final Pattern NAME = Pattern.compile("`([a-z]+\\.[A-Z]\\w*)`");

  @Test
  void namesEachDeclarationAndNothingElse() throws IOException {
    String page = Files.readString(Path.of("..", "docs", "standards.md"));
    List<String> named = NAME.matcher(page).results().map(m -> m.group(1)).distinct().toList();
    List<String> declared =
        Shipped.CLASSES.stream()
            .filter(type -> type.isInterface() && type.isTopLevelClass())
            .map(JavaClass::getName)
            .filter(name -> name.startsWith(SYNTAX) && Shipped.CLASSES.contain(name + "View"))
            .map(name -> name.substring(SYNTAX.length()))
            .toList();

    assertThat(named).isNotEmpty().containsExactlyInAnyOrderElementsOf(declared);
  }
}
