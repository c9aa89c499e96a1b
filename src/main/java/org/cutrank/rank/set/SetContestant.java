package org.cutrank.rank.set;

import java.util.stream.IntStream;
import org.cutrank.rank.model.Floors;
import org.cutrank.rank.model.InstanceEstimate;
import org.cutrank.rank.model.InstanceEstimator;
import org.cutrank.rank.model.RunEvidence.RunNoise;
import org.cutrank.rank.stats.Sample;

/** One contestant's results on the instances of a set, as ratios. */
final class SetContestant {
  private final Sample runs;
  private final InstanceEstimator estimator;
  private final BenchmarkSet set;
  private final double step;

  SetContestant(BenchmarkSet set, Sample runs) {
    this.set = set;
    this.runs = runs;
    estimator = new InstanceEstimator(runs, set.dataset().runs());
    step = estimator.step(Math::abs);
  }

  ContestantResults at(double budget) {
    IntStream places = IntStream.range(0, set.instances().size());
    return new ContestantResults(
        runs.algorithm(), places.mapToObj(i -> on(i, budget)).toList(), step);
  }

  private InstanceResult on(int place, double budget) {
    SetInstance instance = set.instances().get(place);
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
    if (set.floors.of(runs.algorithm()) != Floors.Floor.NONE) {
      low = Math.max(low, set.floors.bestKnown(place));
    }
    RunNoise ofCost = estimator.noise(index, estimate);
    var noise = new RunNoise(ofCost.error() / instance.unit(cost), ofCost.freedom(), ofCost.runs());
    double lowLoss = Double.isInfinite(low) ? low : instance.loss(low);
    long k = Math.max(1, Math.round(estimate.k()));
    return new InstanceResult(
        cost, instance.loss(cost), lowLoss, noise, estimate.finishes(), k, estimate.beyondSample());
  }

  /** A gain beyond a positive cost is taken as a factor, so that no cut is promised below 0. */
  private static double keepSign(double low, double cost) {
    return low < cost && cost > 0 && Double.isFinite(low) ? cost / (2 - low / cost) : low;
  }
}
