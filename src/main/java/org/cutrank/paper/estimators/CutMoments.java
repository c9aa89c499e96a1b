package org.cutrank.paper.estimators;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.stats.Estimate;
import org.cutrank.stats.Estimators;
import org.cutrank.stats.Histogram;
import org.cutrank.stats.Sample;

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

  public static CutMoments of(Sample sample) {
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
      all.add(new double[] {x, x * x + second, x * x * x + 3 * x * second + runs.centralMoment(3)});
      if (runs.runs() > 1) {
        repeated.add(new double[] {x, x * x - runs.variance() / runs.runs(), runs.variance()});
      }
      if (runs.runs() >= DEEP) {
        deep.add(deepRow(x, runs));
        weights.add(Math.pow(runs.runs() / (runs.runs() + AMPLE_RUNS), 2));
      }
    }
    return of(new Jackknife(all), new Jackknife(repeated), new Jackknife(deep, weights));
  }

  private static CutMoments of(Jackknife all, Jackknife repeated, Jackknife deep) {
    return new CutMoments(
        all.estimate(Shape::varianceOf),
        all.estimate(Shape::skewnessOf),
        repeated.estimate(Shape::varianceOf),
        repeated.estimate(m -> m[V]),
        deep.estimate(m -> m[VV] / (m[V] * m[V]) - 1),
        deep.estimate(m -> m[T] / Math.pow(m[V], 1.5)),
        deep.estimate(m -> m[TT] / Math.pow(m[V], 3)),
        deep.estimate(CutMoments::correlationOf));
  }

  private static double[] deepRow(double x, Histogram runs) {
    GraphMoments y = GraphMoments.of(runs);
    return new double[] {
      x,
      x * x - y.variance() / runs.runs(),
      y.variance(),
      y.varianceSquared(),
      x * y.variance() - y.third() / runs.runs(),
      y.third(),
      y.thirdSquared()
    };
  }

  private static double correlationOf(double[] m) {
    return (m[XV] - m[X] * m[V]) / Math.sqrt(m[XX] - m[X] * m[X]) / Math.sqrt(m[VV] - m[V] * m[V]);
  }
}
