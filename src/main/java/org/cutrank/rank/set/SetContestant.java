package org.cutrank.rank.set;

import org.cutrank.rank.model.Floors;
import org.cutrank.rank.model.InstanceEstimate;
import org.cutrank.rank.model.InstanceEstimator;
import org.cutrank.rank.model.RunEvidence.RunNoise;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;

/** One contestant's results on the instances of a set, as ratios. */
final class SetContestant {
  private final Sample runs;
  private final InstanceEstimator estimator;
  private final Floors floors;
  private final double step;

  SetContestant(Sample runs, Runs all, Floors floors) {
    this.runs = runs;
    this.estimator = new InstanceEstimator(runs, all);
    this.floors = floors;
    this.step = estimator.step(Math::abs);
  }

  double step() {
    return step;
  }

  /** Takes an instance with its place in the set. */
  InstanceResult on(int place, SetInstance instance, double budget) {
    int index = runs.indexOf(instance.id());
    if (index < 0) {
      return InstanceResult.NOT_RUN;
    }
    InstanceEstimate estimate = estimator.at(index, budget * instance.unitSeconds());
    if (estimate.finishes() == 0) {
      return InstanceResult.none(0);
    }
    double cost = estimate.cost();
    double low = keepSign(estimate.low(), cost);
    low =
        floors.of(runs.algorithm()) == Floors.Floor.NONE
            ? low
            : Math.max(low, floors.bestKnown(place));
    RunNoise noise = estimator.noise(index, estimate);
    return new InstanceResult(
        cost,
        instance.loss(cost),
        Double.isInfinite(low) ? low : instance.loss(low),
        new RunNoise(noise.error() / instance.unit(cost), noise.freedom(), noise.runs()),
        estimate.finishes(),
        Math.max(1, Math.round(estimate.k())),
        estimate.beyondSample());
  }

  /** A gain beyond a positive cost is taken as a factor, so that no cut is promised below 0. */
  private static double keepSign(double low, double cost) {
    return low < cost && cost > 0 && Double.isFinite(low) ? cost / (2 - low / cost) : low;
  }
}
