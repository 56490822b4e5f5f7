package dev.bitloom.benchmarks.suite;

import java.util.Locale;
import org.openjdk.jmh.util.ListStatistics;

/**
 * A measurement.
 *
 * @param error half the 95% confidence interval; NaN with too few samples
 * @param allocated bytes for each operation; NaN if that was not measured
 */
record Figure(double value, double error, Unit unit, double allocated) {
  /** A base unit, and its multiples by a thousand. */
  enum Unit {
    NANOSECONDS("ns µs ms s"),
    BYTES("B kB MB GB");

    private final String symbols;

    Unit(String symbols) {
      this.symbols = symbols;
    }
  }

  static Figure of(double[] samples, Unit unit) {
    var statistics = new ListStatistics(samples);
    return new Figure(statistics.getMean(), statistics.getMeanErrorAt(0.95), unit, Double.NaN);
  }

  /** About three significant digits. */
  static String round(double number) {
    return String.format(Locale.ROOT, "%." + decimals(number) + "f", number);
  }

  private static int decimals(double number) {
    return number >= 100 ? 0 : number >= 10 ? 1 : 2;
  }

  @Override
  public String toString() {
    String[] symbols = unit.symbols.split(" ", -1);
    int step = (int) Math.max(0, Math.min(symbols.length - 1, Math.log10(value) / 3));
    double scale = Math.pow(1000, step);
    String spread =
        Double.isNaN(error)
            ? ""
            : String.format(Locale.ROOT, " ± %." + decimals(value / scale) + "f", error / scale);
    return round(value / scale) + spread + " " + symbols[step];
  }
}
