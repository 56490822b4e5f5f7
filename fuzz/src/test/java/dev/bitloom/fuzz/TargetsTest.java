package dev.bitloom.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every target without a fuzzer, on the same inputs each time. */
class TargetsTest {
  private static final int MUTANTS = Integer.getInteger("bitloom.mutants", 200);

  static Set<String> names() {
    return Targets.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void regressionInputsShowNoFault(String name) throws IOException {
    Target target = Targets.named(name);
    Regressions.of(name).forEach((fault, input) -> run(target, fault, input));
  }

  @ParameterizedTest
  @MethodSource("names")
  void seedsAndTheirMutantsShowNoFault(String name) throws IOException {
    Target target = Targets.named(name);
    List<byte[]> seeds = target.seeds();
    assertThat(seeds).isNotEmpty();
    run(target, "no bytes", new byte[0]);
    seeds.forEach(seed -> run(target, "a seed", seed));
    target.edgeCases().forEach(input -> run(target, "an edge case", input));
    var mutator = new Mutator(seeds, new Random(1));
    for (int i = 0; i < MUTANTS; i++) {
      run(target, "mutant " + i, mutator.next());
    }
  }

  private static void run(Target target, String what, byte[] input) {
    try {
      target.run(input);
    } catch (IOException | RuntimeException | AssertionError e) {
      throw new AssertionError(what + " fails: " + HexFormat.of().formatHex(input), e);
    }
  }
}
