package org.cutrank.rank.model;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.cutrank.rank.stats.Histogram;

/**
 * Puts one contestant's instances on a common scale, so that they can share a gain. The scale is 1,
 * or the level of the costs if their spread follows it. An instance's own spread counts as far as
 * instances differ by more than its noise.
 */
final class InstanceScales {
  /** The relative variance of the distance between two Gaussian runs: π/2 − 1. */
  private static final double NOISE_OF_A_PAIR = 0.57;

  private final SummaryStatistics absolute = new SummaryStatistics();
  private final SummaryStatistics relative = new SummaryStatistics();
  private final Mean noise = new Mean();

  /** Takes each instance with two or more runs, before any scale is asked for. */
  void add(Histogram runs) {
    double spread = spread(runs);
    absolute.addValue(spread);
    relative.addValue(spread == 0 ? 0 : spread / Math.abs(runs.median()));
    noise.increment(NOISE_OF_A_PAIR / (runs.runs() - 1));
  }

  double of(Histogram runs) {
    boolean proportional = unevenness(relative) < unevenness(absolute);
    SummaryStatistics spreads = proportional ? relative : absolute;
    double unit = proportional ? Math.abs(runs.median()) : 1;
    double unevenness = unevenness(spreads) - noise.getResult();
    if (runs.runs() < 2 || !(unevenness > 0)) {
      return unit;
    }
    double trust = unevenness / (unevenness + NOISE_OF_A_PAIR / (runs.runs() - 1));
    return (1 - trust) * unit + trust * spread(runs) / spreads.getMean();
  }

  private static double spread(Histogram runs) {
    return runs.mean() - runs.meanBestOfSubsets(2);
  }

  /** Returns the relative variance, or NaN. */
  private static double unevenness(SummaryStatistics spreads) {
    return spreads.getVariance() / (spreads.getMean() * spreads.getMean());
  }
}
