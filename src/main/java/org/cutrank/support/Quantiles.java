package org.cutrank.support;

import java.util.Arrays;

/** Quantiles of a sample, in any order. NaN is left out, and no values give NaN. */
public final class Quantiles {
  private Quantiles() {}

  /** Of an even count, returns the mean of the middle two. */
  public static double median(double[] values) {
    return quantile(values, 0.5);
  }

  /** Of an even count, returns the lower middle value, which one outlier of two cannot move. */
  public static double lowerMedian(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 2];
  }

  /** Interpolates between order statistics, as R and NumPy do. */
  public static double quantile(double[] values, double share) {
    double[] sorted =
        Arrays.stream(values).filter(value -> !Double.isNaN(value)).sorted().toArray();
    if (sorted.length == 0) {
      return Double.NaN;
    }
    double rank = share * (sorted.length - 1);
    double above = rank - (int) rank;
    // Commons Math subtracts the neighbours, which makes NaN of two infinite ones.
    return above == 0
        ? sorted[(int) rank]
        : (1 - above) * sorted[(int) rank] + above * sorted[(int) rank + 1];
  }
}
