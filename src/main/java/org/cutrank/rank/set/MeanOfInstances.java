package org.cutrank.rank.set;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutrank.support.Student;

/**
 * A mean over instances with its range. The instances count as a sample of more like them, so few
 * instances give a wide range.
 */
final class MeanOfInstances {
  /** That of the high end of a 95% range. */
  private static final double QUANTILE = 0.975;

  /** One instance has only the error of its own runs, which is nearly normal. */
  private static final int NORMAL_DEGREES_OF_FREEDOM = 1000;

  private final SummaryStatistics lows = new SummaryStatistics();
  private final SummaryStatistics values = new SummaryStatistics();
  private final SummaryStatistics highs = new SummaryStatistics();

  private double runVariance;
  private boolean knowsRuns;

  /** Adds a value, the ends that the unknown tail allows it, and its own error or NaN. */
  void add(double value, double low, double high, double error) {
    values.addValue(value);
    lows.addValue(low);
    highs.addValue(high);

    runVariance += Double.isNaN(error) ? 0 : error * error;
    knowsRuns |= !Double.isNaN(error);
  }

  int count() {
    return (int) values.getN();
  }

  double mean() {
    return values.getSum() / count();
  }

  double error() {
    return error(values);
  }

  /** Returns the low end of the range. */
  double low() {
    return Double.isInfinite(lows.getSum())
        ? lows.getSum()
        : Math.min(lows.getSum() / count() - reach(lows), mean() - reach(values));
  }

  double high() {
    return Double.isInfinite(highs.getSum())
        ? highs.getSum()
        : Math.max(highs.getSum() / count() + reach(highs), mean() + reach(values));
  }

  /** Returns how far the unknown tail and the luck of the runs can lower the mean. */
  double mostGain() {
    double luck = Student.quantile(QUANTILE, NORMAL_DEGREES_OF_FREEDOM) * Math.sqrt(runVariance);
    return (highs.getSum() - lows.getSum() + luck) / count();
  }

  /** The spread between instances holds the noise of the runs, but few may agree by luck. */
  private double error(SummaryStatistics between) {
    return count() < 2 && !knowsRuns
        ? Double.NaN
        : Math.sqrt(Math.max(between.getVariance(), runVariance / count()) / count());
  }

  private double reach(SummaryStatistics between) {
    int freedom = count() < 2 ? NORMAL_DEGREES_OF_FREEDOM : count() - 1;
    return Student.quantile(QUANTILE, freedom) * error(between);
  }
}
