package dev.bitloom.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each case in {@code compile-errors.txt} is a title after {@code ##} and a source file. A line
 * that starts with {@code //^} is the whole of an error that the line above must get, and there
 * must be no other error.
 */
class CompileErrorTest {
  private static final String MARK = "//^ ";

  @TestFactory
  Stream<DynamicTest> eachFaultIsReportedOnItsLineWithAFix() throws IOException {
    try (InputStream in = getClass().getResourceAsStream("compile-errors.txt")) {
      String cases = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Stream.of(cases.split("(?m)^## ", -1))
          .skip(1)
          .map(text -> text.split("\n", 2))
          .map(parts -> dynamicTest(parts[0], () -> check(parts[1])));
    }
  }

  private static void check(String body) {
    List<String> lines = body.lines().map(String::strip).toList();
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).startsWith(MARK)) {
        expected.add(i + ": " + lines.get(i).substring(MARK.length()));
      }
    }
    Compilation compilation = Sources.compiler().compile(Sources.source("demo.Demo", body));
    assertThat(compilation.errors())
        .map(error -> error.getLineNumber() + ": " + error.getMessage(Locale.ROOT))
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(expected);
  }
}
