package org.cutrank.rank.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cutrank.support.Estimate;

/**
 * Ensemble averages. Every graph counts once, however many runs it has, and errors come from the
 * scatter between graphs, since runs on one graph are not independent draws from the ensemble.
 */
public final class Estimators {
  /** With fewer graphs, the fitted slope adds about as much noise as it removes. */
  private static final int GRAPHS_FOR_CONTROL = 8;

  private Estimators() {}

  /** Returns the mean of one value a graph, leaving out NaN. One graph gives no error. */
  public static Estimate average(double[] perGraph) {
    double[] known = Arrays.stream(perGraph).filter(value -> !Double.isNaN(value)).toArray();
    double variance = known.length < 2 ? Double.NaN : new Variance().evaluate(known);
    return new Estimate(new Mean().evaluate(known), Math.sqrt(variance / known.length));
  }

  /** Returns the plain mean cost. */
  public static Estimate mean(Sample sample) {
    return average(sample.perGraph(Histogram::mean));
  }

  /** Returns the mean cost, corrected for edge counts where those and their mean are known. */
  public static Estimate mean(Sample sample, double expectedEdges) {
    double[] edges = IntStream.range(0, sample.graphs()).mapToDouble(sample::edges).toArray();
    return controlled(sample.perGraph(Histogram::mean), edges, expectedEdges);
  }

  /**
   * Returns the mean of the values, read off their regression on a control variate at its known
   * mean. It is the plain mean if the control is unknown or constant, or the values are few.
   */
  public static Estimate controlled(double[] values, double[] control, double controlMean) {
    SimpleRegression line = regression(values, control, controlMean);
    return isUsable(line)
        ? new Estimate(line.getIntercept(), line.getInterceptStdErr())
        : average(values);
  }

  /** Returns the slope that {@link #controlled} uses, or 0 where it takes the plain mean. */
  public static double controlSlope(double[] values, double[] control, double controlMean) {
    SimpleRegression line = regression(values, control, controlMean);
    return isUsable(line) ? line.getSlope() : 0;
  }

  /** Returns whether a regression on a control variate has points enough, and a slope. */
  public static boolean isUsable(SimpleRegression line) {
    return line.getN() >= GRAPHS_FOR_CONTROL && !Double.isNaN(line.getSlope());
  }

  /** Returns σ²_Y, from the graphs with two or more runs; NaN if there is none. */
  public static Estimate withinVariance(Sample sample) {
    return average(sample.perGraph(Histogram::variance));
  }

  /** Returns the mean cost of {@code a} less that of {@code b}, on the graphs they share. */
  public static Estimate pairedDifference(Sample a, Sample b) {
    DoubleArrayList differences = new DoubleArrayList();
    a.forEachShared(b, (first, second) -> differences.add(first.mean() - second.mean()));
    return average(differences.toDoubleArray());
  }

  private static SimpleRegression regression(double[] values, double[] control, double origin) {
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < values.length; i++) {
      line.addData(control[i] - origin, values[i]);
    }
    return line;
  }
}
