package dev.bitloom.benchmarks.suite;

import java.util.Locale;
import java.util.Optional;

/** One line of the table. */
record Row(String work, Probe ours, String peerName, Probe peer, Goal goal) {
  static final String HEADER =
      """
      | Work | Bitloom | Peer | Peer's figure | Ratio | B/op | Target | Result |
      |---|--:|---|--:|--:|--:|---|---|""";

  Row(String work, Probe ours, Goal goal) {
    this(work, ours, "", Probe.NONE, goal);
  }

  boolean matches(String filter) {
    String name = work + " " + peerName;
    return name.toLowerCase(Locale.ROOT).contains(filter.toLowerCase(Locale.ROOT));
  }

  /** Measures both sides, and returns the line in Markdown. */
  String measure() throws Exception {
    Optional<Figure> theirs = peer.measure();
    Figure figure = ours.measure().orElseThrow();
    return line(
        work,
        figure.toString(),
        peerName,
        theirs.map(Figure::toString).orElse(peerName.isEmpty() ? "" : "skipped: not installed"),
        theirs.map(it -> goal.ratio(figure, it)).orElse(""),
        Double.isNaN(figure.allocated()) ? "" : Long.toString((long) figure.allocated()),
        goal.toString(),
        goal.verdict(figure, theirs));
  }

  String failed() {
    return line(work, "", peerName, "", "", "", goal.toString(), "**failed**");
  }

  private static String line(String... cells) {
    return "| " + String.join(" | ", cells) + " |";
  }
}
