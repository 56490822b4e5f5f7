package dev.bitloom.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.bitloom.processor.model.Branch;
import dev.bitloom.processor.model.Declaration;
import dev.bitloom.processor.model.Expr;
import dev.bitloom.processor.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the expressions of a declaration as Java, with 64-bit arithmetic. */
final class Expressions {
  private final Function<Expr, Operand> leaves;

  /** Takes the code for fields, {@code remaining()} and {@code peek()} from {@code leaves}. */
  Expressions(Function<Expr, Operand> leaves) {
    this.leaves = leaves;
  }

  /** Returns a writer of expressions that do not look ahead. */
  static Expressions over(Declaration declaration, Function<Step.Scalar, Operand> values) {
    return new Expressions(leaf -> values.apply(declaration.scalar(((Expr.Ref) leaf).field())));
  }

  /** Returns the test whether a value is one of some numbers, given in rising order. */
  static CodeBlock isOneOf(Operand value, List<? extends Number> numbers) {
    List<CodeBlock> tests = new ArrayList<>();
    int first = 0;
    for (int i = 0; i < numbers.size(); i++) {
      long low = numbers.get(first).longValue();
      long high = numbers.get(i).longValue();
      if (i + 1 == numbers.size() || numbers.get(i + 1).longValue() != high + 1) {
        CodeBlock name = value.tight();
        CodeBlock from = Operand.of(low).code();
        tests.add(
            low == high
                ? CodeBlock.of("$L == $L", name, from)
                : CodeBlock.of(
                    "($L >= $L && $L <= $L)", name, from, name, Operand.of(high).code()));
        first = i + 1;
      }
    }
    return CodeBlock.join(tests, " || ");
  }

  /** Returns the test whether a branch is taken, given variables for the earlier ones. */
  CodeBlock test(Branch branch) {
    Expr condition = branch.condition();
    if (condition != null && branch.earlier().isEmpty()) {
      return emit(condition).code();
    }
    return Stream.concat(
            branch.earlier().stream().map(earlier -> CodeBlock.of("!$L", Members.present(earlier))),
            Stream.ofNullable(condition).map(expr -> emit(expr).tight()))
        .collect(CodeBlock.joining(" && "));
  }

  Operand emit(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return literal.isBoolean()
          ? Operand.simple(TypeName.BOOLEAN, "$L", literal.value() != 0)
          : Operand.of(literal.value());
    }
    if (expr instanceof Expr.Unary unary) {
      Operand operand = emit(unary.operand());
      operand = unary.operator().equals("-") ? operand.as(TypeName.LONG) : operand;
      return Operand.compound(operand.type(), "$L$L", unary.operator(), operand.tight());
    }
    if (expr instanceof Expr.Choice choice) {
      Operand then = emit(choice.then());
      Operand otherwise = emit(choice.otherwise());
      return Operand.compound(
          otherwise.isLong() ? TypeName.LONG : then.type(),
          "$L ? $L : $L",
          emit(choice.condition()).tight(),
          then.tight(),
          otherwise.tight());
    }
    return expr instanceof Expr.Binary binary ? binary(binary) : leaves.apply(expr);
  }

  private Operand binary(Expr.Binary binary) {
    Operand left = emit(binary.left());
    Operand right = emit(binary.right());
    String operator = binary.operator();
    if (binary.isBoolean()) {
      return Operand.compound(TypeName.BOOLEAN, "$L $L $L", left.tight(), operator, right.tight());
    }
    boolean exactInInt = List.of("&", "|", "^").contains(operator);
    return (exactInInt ? left : left.as(TypeName.LONG)).apply(operator, right);
  }
}
