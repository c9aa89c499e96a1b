package org.cutrank.rank.model;

/**
 * What restarts achieve on one instance within a time, going by that instance's runs.
 *
 * @param cost the mean best where a valid run ends in time, with no gain beyond the runs; NaN if
 *     none ends
 * @param low how low further restarts might go; −∞ if nothing bounds that
 * @param error the standard error of the cost, where shuffling the runs gave one; otherwise NaN
 * @param finishes the chance that a valid run ends in time
 * @param k the mean number of runs that end, where a valid one does
 * @param beyondSample whether more runs fit than were made, and they might differ
 */
public record InstanceEstimate(
    double cost, double low, double error, double finishes, double k, boolean beyondSample) {
  static final InstanceEstimate UNFINISHED = within(Double.NaN, Double.NaN, 0, 0);

  static InstanceEstimate within(double cost, double error, double finishes, double k) {
    return new InstanceEstimate(cost, cost, error, finishes, finishes > 0 ? k : 0, false);
  }
}
