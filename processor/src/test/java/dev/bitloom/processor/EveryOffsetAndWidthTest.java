package dev.bitloom.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import dev.bitloom.runtime.StructureView;
import dev.bitloom.runtime.StructureWriter;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated getters and setters, for all 64 widths at all 8 offsets, against a naive reader. */
class EveryOffsetAndWidthTest {
  private record Row(String name, int from, int width, boolean signed) {}

  @Test
  void agreesWithANaiveBitReader(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    List<List<Row>> tables = new ArrayList<>();
    var source = new StringBuilder("public interface All {");
    for (int offset = 0; offset < 8; offset++) {
      for (boolean signed : new boolean[] {false, true}) {
        source.append("@Structure interface T%d {".formatted(tables.size()));
        tables.add(rows(offset, signed));
        tables.get(tables.size() - 1).forEach(row -> source.append(declare(row)));
        source.append("}");
      }
    }
    Compilation compilation = Sources.compiler().compile(Sources.source("demo.All", source + "}"));
    assertThat(compilation).succeededWithoutWarnings();
    URL classes = Sources.save(compilation, folder).toUri().toURL();
    try (var loader = new URLClassLoader(new URL[] {classes}, getClass().getClassLoader())) {
      var random = new Random(1);
      for (int i = 0; i < tables.size(); i++) {
        var view =
            (StructureView)
                loader.loadClass("demo.AllT" + i + "View").getConstructor().newInstance();
        for (int tries = 0; tries < 20; tries++) {
          check(view, tables.get(i), random);
        }
      }
    }
  }

  /** Returns rows of each width that start at one offset, with filling rows between them. */
  private static List<Row> rows(int offset, boolean signed) {
    List<Row> rows = new ArrayList<>();
    int at = 0;
    for (int width = 1; width <= 65; width++) {
      int gap = Math.floorMod((width == 65 ? 0 : offset) - at, 8);
      if (gap > 0) {
        rows.add(new Row("gap" + width, at, gap, false));
        at += gap;
      }
      if (width < 65) {
        rows.add(new Row("field" + width, at, width, signed));
        at += width;
      }
    }
    return rows;
  }

  private static String declare(Row row) {
    return "@Bits(value = %d, signed = %b) %s %s();\n"
        .formatted(row.width(), row.signed(), isInt(row) ? "int" : "long", row.name());
  }

  private static boolean isInt(Row row) {
    return row.width() < (row.signed() ? 33 : 32);
  }

  private static void check(StructureView view, List<Row> rows, Random random)
      throws ReflectiveOperationException {
    byte[] bytes = new byte[rows.stream().mapToInt(Row::width).sum() / 8];
    byte[] written = new byte[bytes.length];
    random.nextBytes(bytes);
    random.nextBytes(written);
    assertEquals(true, view.tryWrap(bytes, 0, bytes.length));
    StructureWriter writer = view.layout().newWriter().wrap(written, 0);
    for (Row row : rows) {
      Number value = (Number) view.getClass().getMethod(row.name()).invoke(view);
      assertEquals(naive(bytes, row), value.longValue(), row::toString);
      writer
          .getClass()
          .getMethod(row.name(), isInt(row) ? int.class : long.class)
          .invoke(writer, value);
    }
    assertEquals(bytes.length, writer.finish());
    assertArrayEquals(bytes, written);
  }

  private static long naive(byte[] bytes, Row row) {
    long value = row.signed() ? -bit(bytes, row.from()) : 0;
    for (int i = 0; i < row.width(); i++) {
      value = value << 1 | bit(bytes, row.from() + i);
    }
    return value;
  }

  private static int bit(byte[] bytes, int index) {
    return bytes[index / 8] >> (7 - index % 8) & 1;
  }
}
