package org.cutrank.rank.set;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.cutrank.rank.model.RunEvidence;
import org.cutrank.support.Quantiles;

/**
 * One contestant's results at one τ, in the order of the set's instances.
 *
 * @param step the share by which its best run usually differs from the next best
 */
public record ContestantResults(String algorithm, List<InstanceResult> all, double step) {
  InstanceResult on(int instance) {
    return all.get(instance);
  }

  List<InstanceResult> solved() {
    return all.stream().filter(InstanceResult::isSolved).toList();
  }

  int attempted() {
    return (int) all.stream().filter(InstanceResult::wasRun).count();
  }

  long medianK() {
    return Math.round(Quantiles.median(solved().stream().mapToDouble(InstanceResult::k).toArray()));
  }

  double finishes() {
    return finishesBeside(this);
  }

  /** Takes the instances that both were run on; or all its own, if they share none. */
  double finishesBeside(ContestantResults rival) {
    var shared = IntStream.range(0, all.size()).filter(i -> on(i).wasRun() && rival.on(i).wasRun());
    OptionalDouble mean = shared.mapToDouble(i -> on(i).finishes()).average();
    return mean.orElseGet(() -> attempted() == 0 ? 0 : finishes());
  }

  RunEvidence evidence() {
    double[] losses = all.stream().mapToDouble(InstanceResult::solvedLoss).toArray();
    double[] lows = all.stream().mapToDouble(InstanceResult::low).toArray();
    double[] weights = all.stream().mapToDouble(any -> 1).toArray();
    return new RunEvidence(losses, lows, weights, step, 1, on(0).noise());
  }
}
