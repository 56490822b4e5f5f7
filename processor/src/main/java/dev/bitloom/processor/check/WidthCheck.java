package dev.bitloom.processor.check;

import dev.bitloom.processor.model.Declaration;
import dev.bitloom.processor.model.Expr;
import dev.bitloom.processor.model.Problem;
import dev.bitloom.processor.model.Role;
import dev.bitloom.processor.model.Site;
import dev.bitloom.processor.model.Step;
import dev.bitloom.processor.model.ValueType;
import dev.bitloom.processor.model.ValueType.Primitive;
import dev.bitloom.processor.model.Width;

/** Java types hold their fields, and fields hold their constants. */
final class WidthCheck {
  private WidthCheck() {}

  static void check(Declaration declaration) {
    declaration.steps(Step.Scalar.class).forEach(WidthCheck::checkScalar);
    declaration.steps(Step.Numbers.class).forEach(WidthCheck::checkNumbers);
    declaration.steps(Step.Holder.class).forEach(holder -> checkOuters(declaration, holder));
  }

  static void checkConstant(Site site, String what, long value, Width width) {
    if (!width.holds(value)) {
      site.error(
          Problem.CONSTANT,
          "%s is %d (0x%X), which does not fit %s".formatted(what, value, value, width),
          "Correct the value, or widen the field");
    }
  }

  private static void checkScalar(Step.Scalar scalar) {
    Site site = scalar.place().site();
    Width width = scalar.width();
    if (scalar.type() instanceof Primitive type
        && !scalar.isFlag()
        && !width.fitsType(type.bits())) {
      site.error(
          Problem.WIDTH,
          "%s has %s, which %s cannot hold".formatted(scalar.name(), width, type),
          "Return " + Primitive.holding(width));
    }
    if (scalar.type() instanceof ValueType.Enumerated type) {
      type.codes().forEach((name, code) -> checkConstant(site, "the code of " + name, code, width));
    }
    if (scalar.role() instanceof Role.Constant constant) {
      checkConstant(site, "the constant", constant.value(), width);
    } else if (scalar.role() instanceof Role.Given given
        && given.fallback() instanceof Expr.Literal literal) {
      checkConstant(site, "the default", literal.value(), width);
    } else if (scalar.role() instanceof Role.Computed computed
        && computed.value() instanceof Expr.Literal literal) {
      checkConstant(site, "the computed value", literal.value(), width);
    } else if ((scalar.role() instanceof Role.Length || scalar.role() instanceof Role.Count)
        && (width.signed() || width.bits() > Integer.SIZE)) {
      site.error(
          Problem.WIDTH,
          "%s is a length or count of %s".formatted(scalar.name(), width),
          "Make it unsigned and at most 32 bits wide");
    }
  }

  private static void checkOuters(Declaration declaration, Step.Holder holder) {
    for (Step.Scalar outer : holder.target().outers()) {
      Width width = declaration.scalar(outer.name()).width();
      if (width.isWide() && !outer.width().isWide()) {
        Site site = holder.place().site();
        site.error(
            Problem.WIDTH,
            "%s has %s, which int cannot hold".formatted(outer.name(), width),
            "Return long from the @Outer field of " + holder.target().type());
      }
    }
  }

  private static void checkNumbers(Step.Numbers numbers) {
    if (!numbers.width().fitsType(numbers.type().bits())) {
      numbers
          .place()
          .site()
          .error(
              Problem.WIDTH,
              "%s has entries of %s, which int cannot hold"
                  .formatted(numbers.name(), numbers.width()),
              "Return LongLoop");
    }
  }
}
