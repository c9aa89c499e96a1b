package org.cutrank.rank.model;

import java.util.function.Supplier;
import org.cutrank.rank.model.Ranking.Prospect;
import org.cutrank.rank.model.SizeScatter.Scatter;

/** One contestant at one size and time. Its draws of the score are infinite where no run ends. */
record Forecast(
    BestOfKCurve curve,
    long k,
    double finishes,
    Costs costs,
    double error,
    boolean beyondSample,
    boolean belowBestSeen,
    Uncertainty uncertainty,
    Supplier<double[]> draws) {
  private static final double RANGE_QUANTILE = 0.975;

  /**
   * The model's forecast, and how much lower or higher the unknown tail may put it.
   *
   * @param measured with no gain beyond the runs
   * @param score what contestants are ordered by: in the default model the measured cost, with a
   *     handicap for leaving the costly instances unsolved
   */
  record Costs(
      double expected, double measured, double score, double tailBelow, double tailAbove) {}

  String algorithm() {
    return curve.algorithm();
  }

  double score() {
    return costs.score;
  }

  boolean usuallyFinishes() {
    return finishes >= Regrets.MIN_FINISH_PROBABILITY;
  }

  /** Returns the same with its range, in the input's own sign. */
  Prospect prospect() {
    Ranker ranker = curve.ranker;
    Scatter scatter = curve.reliance > 0 ? ranker.scatter.ofCost(algorithm()) : Scatter.NONE;
    double scatterWidth = curve.reliance * scatter.width(RANGE_QUANTILE) * Math.abs(costs.expected);
    double width = Uncertainty.norm(uncertainty.width(RANGE_QUANTILE, scatter), scatterWidth);
    double floor = curve instanceof AdvisedCurve advised ? advised.floor : Double.NEGATIVE_INFINITY;
    double best = ranker.signed(Math.max(floor, costs.expected - width - costs.tailBelow));
    double worst = ranker.signed(costs.expected + width + costs.tailAbove);
    double low = Math.min(best, worst);
    double high = Math.max(best, worst);
    double cut = ranker.signed(costs.expected);
    double measured = ranker.signed(costs.measured);
    boolean outside = curve.isExtrapolated();
    return new Prospect(
        k, cut, measured, low, high, finishes, error, outside, beyondSample, belowBestSeen);
  }
}
