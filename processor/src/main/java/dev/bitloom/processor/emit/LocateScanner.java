package dev.bitloom.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import dev.bitloom.processor.emit.BitCode.Position;
import dev.bitloom.processor.model.Branch;
import dev.bitloom.processor.model.Declaration;
import dev.bitloom.processor.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes the pass that finds the fields of a checked structure. It stores an index only where a
 * position is not a constant distance from one already stored, and jumps over what has a length.
 */
final class LocateScanner extends Scanner {
  /**
   * Where a getter finds its field.
   *
   * @param from the first bit
   * @param to the code for the index after a field of whole bytes
   * @param limit the code for the limit under which nested structures were measured
   */
  record Extent(Position from, String to, String limit) {}

  private final Map<String, Extent> extents = new HashMap<>();
  private final List<FieldSpec> fields = new ArrayList<>();

  /** The step at hand, seen from a stored index, or null if none is a constant distance away. */
  private @Nullable Position known = new Position("start", 0);

  LocateScanner(Declaration declaration) {
    super(declaration);
    code.addStatement("attach(bytes, at)");
    if (declaration.looksPastEnd()) {
      code.addStatement("horizon = limit");
    }
    scan();
    catchUp();
    code.addStatement("end = at").addStatement("return at");
  }

  CodeBlock body() {
    return code.build();
  }

  /** Returns the fields of the view that the pass stores into. */
  List<FieldSpec> fields() {
    return fields;
  }

  Extent extentOf(Step.Named step) {
    return Objects.requireNonNull(extents.get(step.name()));
  }

  @Override
  void fixed(int index) {
    if (steps.get(index) instanceof Step.Named named
        && named.hasGetter()
        && (named.minBits() > 0 || named instanceof Step.Nested)) {
      Position from = anchor(named);
      String to = from.plus(named.minBits()).index();
      extents.put(named.name(), new Extent(from, to, to));
    }
  }

  @Override
  void run(Step.Run run, int index) {
    Position from = anchor(run);
    skipRun(run);
    ended(run, from, index);
  }

  @Override
  void nested(Step.Nested nested, int index) {
    if (nested.isFixed()) {
      fixed(index);
      advance(nested.minBits());
      return;
    }
    catchUp();
    Position from = anchor(nested);
    if (isLastInScope(index)) {
      code.addStatement("at = limit");
    } else {
      passOuters(nested);
      measureOne(nested);
    }
    ended(nested, from, index);
  }

  @Override
  void loop(Step.Repeated loop, int index) {
    Position from = anchor(loop);
    String count = loop.count();
    if (count == null) {
      code.addStatement("at = limit");
    } else if (loop instanceof Step.Entries entries && !entries.target().isFixed()) {
      measureCounted(entries, count);
    } else {
      skipCounted(count, loop.minEntryBytes());
    }
    ended(loop, from, index);
  }

  @Override
  void refuseIf(String format, Object... arguments) {}

  @Override
  void advance(int bits) {
    super.advance(bits);
    known = known == null ? null : known.plus(bits);
  }

  @Override
  void moved() {
    known = null;
  }

  @Override
  void tested(Branch branch) {
    String name = Members.present(branch);
    fields.add(Specs.variable(TypeName.BOOLEAN, name));
    code.addStatement("this.$L = $L", name, name);
  }

  private boolean isLastInScope(int index) {
    return index + 1 < steps.size() && steps.get(index + 1) instanceof Step.Close;
  }

  private Position anchor(Step.Named step) {
    if (known == null) {
      known = new Position(store(Members.at(step.name()), "at"), here().bit());
    }
    return known;
  }

  /** Notes where a field of variable size lies, now that {@code at} is past it. */
  private void ended(Step.Named step, Position from, int index) {
    boolean isLast = index + 1 == steps.size() || (index + 2 == steps.size() && fillsScope(index));
    String to = isLast ? "end" : store(step.name() + "End", "at");
    boolean needsLimit = step instanceof Step.Holder holder && holder.target().looksPastEnd();
    String limit = needsLimit ? store(step.name() + "Limit", "limit") : to;
    extents.put(step.name(), new Extent(from, to, limit));
    known = new Position(to, 0);
  }

  private String store(String field, String variable) {
    fields.add(Specs.variable(TypeName.INT, field));
    code.addStatement("$L = $L", field, variable);
    return field;
  }
}
