package dev.bitloom.processor.emit;

import com.palantir.javapoet.CodeBlock;
import dev.bitloom.processor.model.Branch;
import dev.bitloom.processor.model.Declaration;
import dev.bitloom.processor.model.Display;
import dev.bitloom.processor.model.Expr;
import dev.bitloom.processor.model.Role;
import dev.bitloom.processor.model.Step;
import dev.bitloom.processor.model.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calls to a {@code LayoutBuilder} that describe the steps of a declaration. */
final class StepDescriptions {
  private final Declaration declaration;
  private final List<Expr> expressions = new ArrayList<>();
  private final Map<Branch, Integer> branchSlots = new HashMap<>();
  private final CodeBlock.Builder code = CodeBlock.builder();

  StepDescriptions(Declaration declaration) {
    this.declaration = declaration;
    for (Step step : declaration.steps()) {
      code.add("$[steps");
      describe(step);
      Branch branch = step.branch();
      if (branch != null) {
        code.add(".when($L)", slot(branch));
      }
      code.add(";\n$]");
    }
  }

  CodeBlock code() {
    return code.build();
  }

  /** Returns the expressions that the calls name, each at its number. */
  List<Expr> expressions() {
    return expressions;
  }

  int slot(String field) {
    return declaration.steps().indexOf(declaration.scalar(field));
  }

  private int slot(Branch branch) {
    return Objects.requireNonNull(branchSlots.get(branch));
  }

  private void describe(Step step) {
    if (step instanceof Step.Scalar scalar) {
      scalar(scalar);
    } else if (step instanceof Step.Run run) {
      run(run);
    } else if (step instanceof Step.Named named) {
      nestedOrLoop(named);
    } else if (step instanceof Step.Reserved reserved) {
      code.add(".reserved($L, $L)", reserved.bits(), literal(reserved.value()));
    } else if (step instanceof Step.Padding padding) {
      code.add(".padding($L, $L)", padding.multiple(), literal(padding.fill()));
    } else if (step instanceof Step.Open open) {
      code.add(".open($L, $L, $L)", slot(open.length()), open.plus(), open.max());
    } else if (step instanceof Step.Test test) {
      Branch branch = test.tested();
      branchSlots.put(branch, declaration.steps().indexOf(test));
      String earlier = more(branch.earlier().stream().map(this::slot));
      code.add(".condition($L, $L$L)", number(branch.condition()), branch.open(), earlier);
    } else {
      code.add(".close()");
    }
  }

  private void scalar(Step.Scalar scalar) {
    if (scalar.isFlag()) {
      code.add(".flag($S)", scalar.field().dumpName());
    } else {
      code.add(".number($S, $L)", scalar.field().dumpName(), scalar.width().bits());
    }
    addIf(scalar.width().signed(), ".signed()");
    addIf(!scalar.hasGetter(), ".implicit()");
    role(scalar.role());
    display(scalar.display(), "shownAsNumber");
  }

  private void role(Role role) {
    if (role instanceof Role.Given given) {
      addIf(given.fallback() != null, ".optional(" + number(given.fallback()) + ")");
    } else if (role instanceof Role.TableId tableId) {
      code.add(".tableId()");
      if (tableId.ids().size() == 1) {
        code.add(".optional($L)", number(new Expr.Literal(tableId.ids().get(0), false)));
      }
    } else if (role instanceof Role.Constant constant) {
      code.add(".constant($L)", literal(constant.value()));
    } else if (role instanceof Role.Computed computed) {
      code.add(".computed($L)", number(computed.value()));
    } else if (role instanceof Role.Trailer trailer) {
      code.add(".trailer($L)", number(trailer.checksumIf()));
    } else if (role instanceof Role.Joined joined) {
      code.add(".joined($L)", more(joined.parts().stream().map(this::slot)).substring(2));
    } else { // The builder has a method without parameters for each other role, by its name.
      code.add(".$L()", role.getClass().getSimpleName().toLowerCase(Locale.ROOT));
    }
  }

  private void run(Step.Run run) {
    code.add(".bytes($S, $L)", run.field().dumpName(), run.size());
    addIf(run.content() == Step.Content.UNION_BODY, ".body()");
    addIf(run.content().isText(), ".text()");
    addIf(run.content() == Step.Content.TEXT_WITH_NUL, ".nulSuffix()");
    addIf(run.content() == Step.Content.TEXT_UP_TO_NUL, ".nulDelimited()");
    addIf(run.optional(), ".optional(-1)");
    display(run.display(), "shownAsBytes");
    for (Step.Alternative alternative : run.alternatives()) {
      code.add(
          "\n.as($T.INSTANCE, $L)",
          Types.layout(alternative.type()),
          number(alternative.condition()));
    }
  }

  private void nestedOrLoop(Step.Named step) {
    String name = step.field().dumpName();
    if (step instanceof Step.Holder holder) {
      code.add(
          ".$L($S, $T.INSTANCE$L)",
          holder instanceof Step.Nested ? "structure" : "loop",
          name,
          Types.layout(holder.target().type()),
          more(holder.target().outers().stream().map(outer -> slot(outer.name()))));
    } else if (step instanceof Step.Numbers numbers) {
      code.add(".numberLoop($S, $L)", name, numbers.width().bits());
      addIf(numbers.width().signed(), ".signed()");
      display(numbers.display(), "shownAsNumber");
    }
    if (step instanceof Step.Repeated loop) {
      String count = loop.count();
      if (count != null) {
        code.add(".countedBy($L)", slot(count));
      }
      addIf(loop.optional(), ".optional(-1)");
    }
  }

  private void display(Display display, String method) {
    TypeRef notation = display.notation();
    if (notation != null) {
      code.add(".$L(new $T())", method, Types.className(notation));
    }
    display
        .names()
        .forEach(
            (name, value) ->
                code.add("\n.named($L, $S)", literal(value), name.toLowerCase(Locale.ROOT)));
  }

  private void addIf(boolean condition, String call) {
    if (condition) {
      code.add(call);
    }
  }

  private int number(@Nullable Expr expr) {
    if (expr != null && !expressions.contains(expr)) {
      expressions.add(expr);
    }
    return expressions.indexOf(expr);
  }

  private static CodeBlock literal(long value) {
    return Operand.of(value).code();
  }

  /** Returns slots as further arguments, each after a comma. */
  private static String more(Stream<Integer> slots) {
    return slots.map(slot -> ", " + slot).collect(Collectors.joining());
  }
}
