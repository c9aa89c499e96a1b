package org.cutrank.present.fits;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.cutrank.paper.estimators.Normality;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;

/**
 * The points of a Q–Q plot of many graphs together. Each graph's runs are standardised by its own
 * mean and deviation, and averaged with the others' that have about the same Gaussian quantile.
 */
final class QuantileCurve {
  static final double REACH = 3;
  private static final int AMPLE_GRAPHS = 10_000;
  private static final double BIN = 0.4;
  private static final int BINS = (int) Math.round(2 * REACH / BIN);
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private final double[] runs = new double[BINS];
  private final double[] quantiles = new double[BINS];
  private final double[] costs = new double[BINS];

  void add(Sample sample) {
    for (int graph = 0, used = 0; graph < sample.graphs() && used < AMPLE_GRAPHS; graph++) {
      Histogram one = sample.histogram(graph);
      if (one.runs() >= Normality.FEWEST_ON_A_GRAPH && one.bins() > 1) {
        add(one);
        used++;
      }
    }
  }

  private void add(Histogram graph) {
    double n = graph.runs();
    double mean = graph.mean();
    // The deviation of few runs is too small by this factor.
    double sigma = Math.sqrt(graph.variance()) * (4 * n - 3) / (4 * n - 4);
    int cost = 0;
    long upToCost = graph.count(0);
    for (int bin = 0; bin < BINS; bin++) {
      long first = ranksBelow(bin, n) + 1;
      long last = ranksBelow(bin + 1, n);
      if (first <= last) {
        long rank = Math.floorDiv(first + last, 2);
        while (upToCost < rank) {
          upToCost += graph.count(++cost);
        }
        double count = last - first + 1.0;
        runs[bin] += count;
        quantiles[bin] += count * NORMAL.inverseCumulativeProbability((rank - 0.375) / (n + 0.25));
        costs[bin] += count * (graph.cost(cost) - mean) / sigma;
      }
    }
  }

  /** Counts the ranks whose plotting position (Blom 1958) lies below a bin. */
  private static long ranksBelow(int bin, double n) {
    return (long) (NORMAL.cumulativeProbability(bin * BIN - REACH) * (n + 0.25) + 0.375);
  }

  /** Returns the Gaussian quantile as x and the standardised cost as y, ascending. */
  List<Point2D> points() {
    IntFunction<Point2D> point =
        at -> new Point2D.Double(quantiles[at] / runs[at], costs[at] / runs[at]);
    return IntStream.range(0, BINS).filter(bin -> runs[bin] > 0).mapToObj(point).toList();
  }
}
