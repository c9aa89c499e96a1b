package org.cutrank.measure.time;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.cutrank.support.Numbers;
import org.cutrank.support.Quantiles;
import org.cutrank.support.Student;
import org.cutrank.support.document.Table;

/**
 * How well independent measurements of the same cells agree.
 *
 * @param deviation the standard deviation of a cell's ln(time) over the repeats; the median cell's
 * @param coverage the share of the 95% intervals that hold the cell's mean over the repeats
 */
public record Repeatability(double deviation, double coverage) {
  /** Returns a table for a terminal. The repeats list the same cells in the same order. */
  public static String table(List<List<Timing>> repeats) {
    Repeatability raw = of(repeats, cell -> cell.read().cpuSeconds(), true);
    Map<String, Repeatability> rows = new LinkedHashMap<>();
    rows.put("a cell against the others", of(repeats, Timing::cpuSeconds, true));
    rows.put("a cell in seconds", of(repeats, Timing::cpuSeconds, false));
    rows.put("against the others, uncorrected", new Repeatability(raw.deviation, Double.NaN));
    return Table.of(List.copyOf(rows.entrySet()))
        .shown("over " + repeats.size() + " repeats", Map.Entry::getKey)
        .shown("median deviation", row -> Numbers.percent(row.getValue().deviation))
        .shown("95% intervals that hold", row -> Numbers.percent(row.getValue().coverage, 0))
        .text();
  }

  /** Relative times are divided by their repeat's geometric mean, which leaves what ranks them. */
  static Repeatability of(
      List<List<Timing>> repeats, ToDoubleFunction<Timing> time, boolean relative) {
    int count = repeats.size();
    double[] levels =
        repeats.stream().mapToDouble(cells -> relative ? meanLog(cells, time) : 0).toArray();
    double[] deviations = new double[repeats.get(0).size()];
    double held = 0;
    for (int cell = 0; cell < deviations.length; cell++) {
      double[] logs = new double[count];
      for (int repeat = 0; repeat < count; repeat++) {
        logs[repeat] = Math.log(time.applyAsDouble(repeats.get(repeat).get(cell))) - levels[repeat];
      }
      deviations[cell] = Math.sqrt(StatUtils.variance(logs));
      for (int repeat = 0; repeat < count; repeat++) {
        // A repeat pulls the mean towards itself, which would flatter its interval.
        double miss =
            Math.abs(logs[repeat] - StatUtils.mean(logs)) * Math.sqrt(count / (count - 1.0));
        held += miss <= halfWidth(repeats.get(repeat).get(cell)) ? 1 : 0;
      }
    }
    return new Repeatability(Quantiles.median(deviations), held / count / deviations.length);
  }

  private static double meanLog(List<Timing> cells, ToDoubleFunction<Timing> time) {
    return cells.stream().mapToDouble(cell -> Math.log(time.applyAsDouble(cell))).sum()
        / cells.size();
  }

  private static double halfWidth(Timing timing) {
    return Student.quantile(0.975, Math.max(1, timing.degreesOfFreedom())) * timing.relativeError();
  }
}
