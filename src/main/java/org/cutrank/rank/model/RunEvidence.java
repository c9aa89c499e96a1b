package org.cutrank.rank.model;

/**
 * What one contestant's runs show within some time, instance by instance. Many instances are
 * averaged in blocks.
 *
 * @param costs the mean best of the runs made; NaN where it has no result
 * @param lows how low restarts beyond them might go; −∞ where nothing bounds that
 * @param weights the instances in each block that it ran on
 * @param step how little its best run usually differs from the next best; infinite if its runs
 *     never differ
 * @param scale the size of its costs
 * @param noise counts only where there is one instance
 */
@SuppressWarnings("ArrayRecordComponent")
public record RunEvidence(
    double[] costs, double[] lows, double[] weights, double step, double scale, RunNoise noise) {
  /** What the luck of an instance's runs leaves unsure. One run has an infinite error. */
  public record RunNoise(double error, double freedom, int runs) {
    public static final RunNoise UNKNOWN = new RunNoise(Double.POSITIVE_INFINITY, 1, 1);
  }

  /** Returns the evidence as if nobody restarted beyond the runs made. */
  public RunEvidence measured() {
    return new RunEvidence(costs, costs, weights, step, scale, noise);
  }

  /** Takes the other's evidence with the given chance. A block that one lacks is the other's. */
  RunEvidence mix(RunEvidence other, double chance) {
    double[] mixedCosts = new double[costs.length];
    double[] mixedLows = new double[costs.length];
    for (int i = 0; i < costs.length; i++) {
      double way = Double.isNaN(costs[i]) ? 1 : Double.isNaN(other.costs[i]) ? 0 : chance;
      mixedCosts[i] = Outcome.between(costs[i], other.costs[i], way);
      mixedLows[i] = Outcome.between(lows[i], other.lows[i], way);
    }
    return new RunEvidence(
        mixedCosts, mixedLows, weights, step, scale, chance < 0.5 ? noise : other.noise);
  }
}
