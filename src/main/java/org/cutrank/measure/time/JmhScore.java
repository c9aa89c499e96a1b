package org.cutrank.measure.time;

import java.util.Map;
import org.cutrank.support.InputException;
import org.cutrank.support.Numbers;
import org.cutrank.support.Student;
import org.cutrank.support.io.TextInput;

/**
 * JMH's headline figure, as it was written.
 *
 * @param error half the width of JMH's 99.9% interval, or NaN
 * @param unit such as {@code us/op} or {@code ops/ms}
 */
public record JmhScore(double value, double error, String unit) {
  private static final Map<String, Double> SECONDS =
      Map.of(
          "ns", 1e-9, "us", 1e-6, "ms", 1e-3, "s", 1.0, "min", 60.0, "hr", 3600.0, "day", 86400.0);

  /** Refuses a score that stands for no time. */
  void requireTime(String place, String benchmark) {
    if (Double.isNaN(unitSeconds(unit))) {
      throw InputException.in(
          place, "the unit " + TextInput.quote(unit) + " is neither a time nor a throughput");
    } else if (!(value > 0 && Double.isFinite(value))) {
      throw InputException.in(
          place,
          "the score of %s is %s; measure again, in a finer unit (-tu ns)"
              .formatted(benchmark, Double.isFinite(value) ? Numbers.plain(value) : "no number"));
    }
  }

  public boolean isThroughput() {
    return unit.startsWith("ops/");
  }

  /** Turns a figure in this unit into the seconds that one thread spends on one operation. */
  double seconds(double figure, int threads) {
    return isThroughput() ? unitSeconds(unit) * threads / figure : unitSeconds(unit) * figure;
  }

  /** Recovers the standard error from JMH's 99.9% interval over that many samples. */
  double standardError(int samples) {
    return samples > 1 && error >= 0 && Double.isFinite(error)
        ? error / Student.quantile(0.9995, samples - 1)
        : Double.NaN;
  }

  /** Returns the seconds in the time of a unit such as "us/op" or "ops/ms", or NaN without one. */
  static double unitSeconds(String unit) {
    // Early JMH wrote "usec" and "msec", and a single shot's unit without "/op".
    String time = unit.replaceAll("^ops/|/op$", "").replaceAll("[µμ]", "u").replaceAll("sec$", "s");
    return SECONDS.getOrDefault(time, Double.NaN);
  }
}
