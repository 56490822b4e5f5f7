package dev.bitloom.processor.random;

import dev.bitloom.processor.random.Row.Kind;
import java.util.ArrayList;
import java.util.List;

/** A drawn declaration. A section lists its implicit rows too. */
final class Table {
  final String name;
  final List<Row> rows = new ArrayList<>();
  String annotation = "@Structure";

  Table(String name) {
    this.name = name;
  }

  List<Row> rows(Kind kind) {
    return rows.stream().filter(row -> row.kind == kind).toList();
  }

  /** Returns the outermost length that is there, starts at a row and is not yet open, or null. */
  Row nextLength(Row first, List<Row> open, Values values) {
    return rows.stream()
        .filter(row -> row.kind == Kind.LENGTH && row.targets.get(0) == first)
        .filter(length -> values.has(length) && !open.contains(length))
        .findFirst()
        .orElse(null);
  }

  /** Returns the row that counts a loop from afar, or null. */
  Row countOf(Row loop) {
    return rows(Kind.COUNT).stream()
        .filter(count -> count.targets.contains(loop))
        .findFirst()
        .orElse(null);
  }

  /** Returns this declaration and all that it nests. */
  List<Table> family() {
    List<Table> all = new ArrayList<>(List.of(this));
    rows.stream().filter(row -> row.nested != null).forEach(row -> all.addAll(row.nested.family()));
    return all;
  }
}
