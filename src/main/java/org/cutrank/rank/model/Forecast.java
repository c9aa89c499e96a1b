package org.cutrank.rank.model;

import java.util.function.Supplier;

/**
 * One contestant at one size and time.
 *
 * @param cost the model's forecast
 * @param measured the same with no gain beyond the runs
 * @param score what contestants are ordered by: in the default model the measured cost, with a
 *     handicap for leaving the costly instances unsolved
 * @param uncertainty that of the cost
 * @param draws the score in each draw of every uncertainty; infinite where no run ends
 */
record Forecast(
    BestOfKCurve curve,
    long k,
    double finishes,
    double cost,
    double measured,
    double score,
    double error,
    boolean beyondSample,
    boolean belowBestSeen,
    Uncertainty uncertainty,
    Supplier<double[]> draws) {
  boolean usuallyFinishes() {
    return finishes >= Regrets.MIN_FINISH_PROBABILITY;
  }
}
