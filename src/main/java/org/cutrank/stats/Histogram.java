package org.cutrank.stats;

/** The costs of one algorithm's runs on one graph: distinct costs, ascending, with their counts. */
public final class Histogram {
  private final double[] costs;
  private final int[] counts;
  private final int from;
  private final int to;
  private final int runs;

  Histogram(double[] costs, int[] counts, int from, int to) {
    this.costs = costs;
    this.counts = counts;
    this.from = from;
    this.to = to;
    int total = 0;
    for (int i = from; i < to; i++) {
      total += counts[i];
    }
    this.runs = total;
  }

  /** Counts one or more costs. */
  public static Histogram of(double... costs) {
    SampleBuilder builder = new SampleBuilder("", 1);
    for (double cost : costs) {
      builder.add(0, Runs.UNKNOWN, cost, Runs.UNKNOWN);
    }
    return builder.build().histogram(0);
  }

  public int bins() {
    return to - from;
  }

  public double cost(int bin) {
    return costs[from + bin];
  }

  public int count(int bin) {
    return counts[from + bin];
  }

  public int runs() {
    return runs;
  }

  public double min() {
    return costs[from];
  }

  public double mean() {
    // Summing offsets keeps equal costs exact and large ones accurate.
    double excess = 0;
    for (int i = from; i < to; i++) {
      excess += counts[i] * (costs[i] - min());
    }
    return min() + excess / runs;
  }

  /** Returns the unbiased variance, or NaN for one run. */
  public double variance() {
    return runs < 2 ? Double.NaN : centralMoment(2) * runs / (runs - 1);
  }

  /** Returns the plain mean of (cost − mean)^order, not corrected for bias. */
  public double centralMoment(int order) {
    double mean = mean();
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += counts[i] * Math.pow(costs[i] - mean, order);
    }
    return sum / runs;
  }
}
