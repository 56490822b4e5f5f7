package dev.bitloom.benchmarks.suite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RowTest {
  private static final Probe FAST = figure(500, 0.2);
  private static final Probe SLOW = figure(2500, 16);

  @Test
  void showsBothFiguresAndTheirRatio() throws Exception {
    assertThat(new Row("Work", FAST, "Peer", SLOW, Goal.speed(4)).measure())
        .isEqualTo(
            "| Work | 500 ± 20 ns | Peer | 2.50 ± 0.02 µs | 5.00× speed | 0 | ≥ 4× speed | met |");
  }

  @Test
  void saysWhenATargetIsMissed() throws Exception {
    for (Goal goal :
        List.of(Goal.speed(1), Goal.cost(4.9), Goal.underMicroseconds(2), Goal.NO_ALLOCATION)) {
      assertThat(new Row("Work", SLOW, "Peer", FAST, goal).measure()).endsWith("| **missed** |");
    }
  }

  @Test
  void namesAMissingPeerAsSkipped() throws Exception {
    assertThat(new Row("Work", FAST, "Peer", Probe.NONE, Goal.speed(4)).measure())
        .contains("| Peer | skipped: not installed |")
        .endsWith("| skipped |");
  }

  private static Probe figure(double nanos, double allocated) {
    return () -> Optional.of(new Figure(nanos, 20, Figure.Unit.NANOSECONDS, allocated));
  }
}
