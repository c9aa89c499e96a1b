package org.cutrank.paper.estimators;

import java.util.Arrays;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.cutrank.rank.stats.Histogram;

/** Pearson's χ² of whole-number cuts against a rounded Gaussian of the same mean and variance. */
public record HistogramFit(double chiSquared, int freedom) {
  private static final double FEWEST_EXPECTED = 5;

  /** Takes cuts that are not all equal. Bins are joined until each expects five runs. */
  public static HistogramFit of(double[] cuts) {
    // Kolmogorov–Smirnov would reject even a true Gaussian for its rounding.
    NormalDistribution gaussian = gaussian(Histogram.of(cuts));
    double[] sorted = Arrays.stream(cuts).sorted().toArray();
    double chiSquared = 0;
    int bins = 0;
    int used = 0;
    double expectedBefore = 0;
    for (double edge = sorted[0] + 0.5; expectedBefore < cuts.length; edge++) {
      double expectedBelow = cuts.length * gaussian.cumulativeProbability(edge);
      boolean last = cuts.length - expectedBelow < FEWEST_EXPECTED;
      double expected = (last ? cuts.length : expectedBelow) - expectedBefore;
      if (last || expected >= FEWEST_EXPECTED) {
        int from = used;
        while (used < sorted.length && (last || sorted[used] < edge)) {
          used++;
        }
        chiSquared += Math.pow(used - from - expected, 2) / expected;
        bins++;
        expectedBefore = last ? cuts.length : expectedBelow;
      }
    }
    return new HistogramFit(chiSquared, Math.max(0, bins - 3));
  }

  /** Returns the Gaussian that has the runs' mean and variance once it is rounded. */
  public static NormalDistribution gaussian(Histogram runs) {
    double variance = Math.max(runs.variance() - 1.0 / 12, runs.variance() / 2);
    return new NormalDistribution(null, runs.mean(), Math.sqrt(variance));
  }

  /** Returns the chance of so large a χ² from a Gaussian, or NaN with too few bins. */
  public double pValue() {
    return freedom == 0 ? Double.NaN : Gamma.regularizedGammaQ(freedom / 2.0, chiSquared / 2);
  }
}
