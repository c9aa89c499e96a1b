package org.cutrank.paper.estimators;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Estimate;

/**
 * The moments of C = X + Y for one heuristic at one size, where X is the mean cut on a graph. The
 * noise of a finite number of runs is taken out of each.
 *
 * @param varianceC over graphs and runs together
 * @param skewnessC over graphs and runs together
 * @param relativeVariance the variance over graphs of σ²(Y), divided by its mean squared
 * @param skewness mean ⟨Y³⟩ / (mean σ²(Y))^1.5
 * @param squaredSkewness mean ⟨Y³⟩² / (mean σ²(Y))³
 * @param correlation that of X with σ²(Y), over graphs
 */
public record CutMoments(
    Estimate varianceC,
    Estimate skewnessC,
    Estimate varianceX,
    Estimate varianceY,
    Estimate relativeVariance,
    Estimate skewness,
    Estimate squaredSkewness,
    Estimate correlation) {

  /** The runs that a graph needs to enter the last four estimates. */
  public static final int DEEP = 8;

  /** Near this many runs, a graph's sampling noise falls to the scatter between graphs. */
  private static final double AMPLE_RUNS = 50;

  private static final int X = 0;
  private static final int XX = 1;
  private static final int V = 2;
  private static final int VV = 3;
  private static final int XV = 4;
  private static final int T = 5;
  private static final int TT = 6;

  /** Where the shallow rows hold the edge count, its square, and its product with X. */
  private static final int EDGES = 3;

  /** Takes the ensemble's exact variance of the edge count, or NaN where that is unknown. */
  public static CutMoments of(Sample sample, double edgeVariance) {
    // Cuts are measured from their mean, which keeps the powers small.
    double origin = Estimators.mean(sample).value();
    List<double[]> all = new ArrayList<>();
    List<double[]> repeated = new ArrayList<>();
    List<double[]> deep = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (int graph = 0; graph < sample.graphs(); graph++) {
      Histogram runs = sample.histogram(graph);
      double x = runs.mean() - origin;
      double second = runs.centralMoment(2);
      double cube = x * x * x + 3 * x * second + runs.centralMoment(3);
      double m = sample.edges(graph) - sample.edges(0);
      all.add(new double[] {x, x * x + second, cube, m, m * m, x * m});
      if (runs.runs() > 1) {
        double v = runs.variance();
        repeated.add(new double[] {x, x * x - v / runs.runs(), v, m, m * m, x * m});
      }
      if (runs.runs() >= DEEP) {
        deep.add(deepRow(x, runs));
        weights.add(Math.pow(runs.runs() / (runs.runs() + AMPLE_RUNS), 2));
      }
    }
    return of(
        new Jackknife(all), new Jackknife(repeated), new Jackknife(deep, weights), edgeVariance);
  }

  private static CutMoments of(
      Jackknife all, Jackknife repeated, Jackknife deep, double edgeVariance) {
    Estimate relativeVariance = deep.estimate(m -> m[VV] / (m[V] * m[V]) - 1);
    // Until σ²(Y) is seen to differ between graphs, a correlation with it is 0/0.
    boolean differs = relativeVariance.value() > 2 * relativeVariance.error();
    return new CutMoments(
        all.estimate(m -> controlledVariance(m, edgeVariance)),
        all.estimate(Shape::skewnessOf),
        repeated.estimate(m -> controlledVariance(m, edgeVariance)),
        repeated.estimate(m -> m[V]),
        relativeVariance,
        deep.estimate(m -> m[T] / Math.pow(m[V], 1.5)),
        deep.estimate(m -> m[TT] / Math.pow(m[V], 3)),
        differs ? deep.estimate(CutMoments::correlationOf) : Jackknife.UNKNOWN);
  }

  /** Most of the variance is the edge count's, so its sampled part gives way to the exact one. */
  private static double controlledVariance(double[] m, double edgeVariance) {
    double sampled = m[EDGES + 1] - m[EDGES] * m[EDGES];
    double slope = (m[EDGES + 2] - m[X] * m[EDGES]) / sampled;
    double correction = slope * slope * (edgeVariance - sampled);
    return Shape.varianceOf(m) + (Double.isFinite(correction) ? correction : 0);
  }

  private static double[] deepRow(double x, Histogram runs) {
    GraphMoments y = GraphMoments.of(runs);
    double xx = x * x - y.variance() / runs.runs();
    double xv = x * y.variance() - y.third() / runs.runs();
    return new double[] {x, xx, y.variance(), y.varianceSquared(), xv, y.third(), y.thirdSquared()};
  }

  private static double correlationOf(double[] m) {
    return (m[XV] - m[X] * m[V]) / Math.sqrt(m[XX] - m[X] * m[X]) / Math.sqrt(m[VV] - m[V] * m[V]);
  }
}
