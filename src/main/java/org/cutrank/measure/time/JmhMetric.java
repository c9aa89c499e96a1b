package org.cutrank.measure.time;

/**
 * One of JMH's secondary results, such as a profiler's figure or a percentile.
 *
 * @param error the standard error, or NaN
 * @param forks the number of JVMs behind it, or 0 if not known
 * @param summed the number of iterations of which it is the total, or 0 if it is no total
 */
public record JmhMetric(
    double value, String unit, double error, int degreesOfFreedom, int forks, int summed) {
  /** The name of the bytes that one run allocates, by this project's own counter. */
  public static final String ALLOCATION = "allocation";

  /** Older versions of JMH wrote "·gc.count" and "method·p0.50" for "gc.count" and "p0.50". */
  static String plainName(String name) {
    return name.substring(name.lastIndexOf('·') + 1);
  }

  /** Returns the figure for one call, and any time in seconds, so that files pair up. */
  JmhMetric normalized(int batchSize) {
    double calls = unit.endsWith("/op") ? batchSize : 1;
    double seconds = JmhScore.unitSeconds(unit);
    if (Double.isNaN(seconds)) {
      return scaled(1 / calls, unit);
    }
    return unit.startsWith("ops/")
        ? scaled(batchSize / seconds, "ops/s")
        : scaled(seconds / calls, unit.endsWith("/op") ? "s/op" : "s");
  }

  private JmhMetric scaled(double factor, String newUnit) {
    return new JmhMetric(value * factor, newUnit, error * factor, degreesOfFreedom, forks, summed);
  }
}
