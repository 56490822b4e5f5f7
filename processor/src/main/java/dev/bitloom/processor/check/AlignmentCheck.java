package dev.bitloom.processor.check;

import dev.bitloom.processor.model.Branch;
import dev.bitloom.processor.model.Declaration;
import dev.bitloom.processor.model.Extents;
import dev.bitloom.processor.model.Problem;
import dev.bitloom.processor.model.Step;
import java.util.List;
import java.util.stream.Stream;

/**
 * Whatever is measured in bytes starts and ends on a byte boundary, and each field starts at the
 * same bit of a byte whichever branches are taken. Only the first fault is reported, since it
 * shifts all that follows.
 */
final class AlignmentCheck {
  private final Declaration declaration;
  private final List<Step> steps;
  private final int[] phases;

  private AlignmentCheck(Declaration declaration) {
    this.declaration = declaration;
    this.steps = declaration.steps();
    this.phases = Extents.phases(steps);
  }

  static void check(Declaration declaration) {
    new AlignmentCheck(declaration).run();
  }

  private void run() {
    for (int i = 0; i < steps.size(); i++) {
      if (!stepIsAligned(i) || !branchIsAligned(i)) {
        return;
      }
    }
    if (phases[steps.size()] != 0) {
      reportEnd(steps.size(), declaration.type().toString());
    }
  }

  private boolean stepIsAligned(int index) {
    Step step = steps.get(index);
    if (step instanceof Step.Numbers numbers && numbers.width().bits() % 8 != 0) {
      return report(
          step,
          "each entry of %s has %s, so it ends off a byte boundary"
              .formatted(numbers.name(), numbers.width()),
          "Use whole bytes, or a Loop of a structure with reserved bits");
    }
    int phase = phases[index];
    if (phase == 0
        || step instanceof Step.Scalar
        || step instanceof Step.Reserved
        || step instanceof Step.Test) {
      return true;
    }
    if (step instanceof Step.Close close) {
      return reportEnd(index, "what " + close.open().length() + " measures");
    }
    return report(
        step,
        "%s starts after bit %d of a byte, off a byte boundary"
            .formatted(step.place().row(), phase),
        "Check the widths before it, or add @Reserved(%d)".formatted(8 - phase));
  }

  /**
   * An else-branch must be as long as the others of its chain; without one, all are whole bytes.
   */
  private boolean branchIsAligned(int index) {
    if (!(steps.get(index) instanceof Step.Test test)) {
      return true;
    }
    Branch branch = test.tested();
    int expected =
        steps.stream()
            .flatMap(step -> Stream.ofNullable(step.branch()))
            .filter(other -> other.condition() == null)
            .filter(other -> other.equals(branch) || other.earlier().contains(branch))
            .findFirst()
            .map(last -> oddBits(last.earlier().get(0)))
            .orElse(0);
    int found = oddBits(branch);
    return found == expected
        || report(
            test,
            "the branch at %s has %d bits over whole bytes, but the other path has %d"
                .formatted(branch.name(), found, expected),
            "Even them out with reserved bits, in an @Else if need be");
  }

  private int oddBits(Branch branch) {
    return steps.stream().filter(step -> branch.equals(step.branch())).mapToInt(Step::minBits).sum()
        % 8;
  }

  private boolean reportEnd(int index, String what) {
    return report(
        steps.get(index - 1),
        "%s ends after bit %d of a byte, off a byte boundary".formatted(what, phases[index]),
        "Check the widths, or add @ReservedAfter(%d)".formatted(8 - phases[index]));
  }

  private static boolean report(Step step, String fault, String fix) {
    step.place().site().error(Problem.ALIGNMENT, fault, fix);
    return false;
  }
}
