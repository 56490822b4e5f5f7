package dev.bitloom.fuzz;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The methods that Jazzer looks for. */
public final class JazzerEntry {
  private static @Nullable Target target;

  private JazzerEntry() {}

  /** Chooses the target that the first argument names. */
  public static void fuzzerInitialize(String[] args) throws IOException {
    target = Targets.named(args[0]);
    target.run(new byte[0]); // Instrumenting the classes must not count as an input's time.
  }

  /** Runs one input. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    Objects.requireNonNull(target).run(input);
  }
}
