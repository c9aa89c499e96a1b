package org.cutrank.support;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Quantiles of a sample, in any order. Those of no values are NaN. */
public final class Quantiles {
  private Quantiles() {}

  /** Of an even count, returns the mean of the middle two. */
  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** Interpolates between order statistics, as R and NumPy do. The share is above 0. */
  public static double quantile(double[] values, double share) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * share);
  }
}
