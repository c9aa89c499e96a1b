package org.cutrank.rank.set;

import org.cutrank.rank.model.Difference;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.model.RunEvidence.RunNoise;

/**
 * What one contestant reaches on one instance in the time allowed, going by the runs made.
 *
 * @param cost the mean best cost where a run finishes; lower is better
 * @param loss the cost's {@link SetInstance#loss}
 * @param low the least loss that further restarts might reach; −∞ if nothing bounds it
 * @param noise that of the loss
 * @param finishes the chance that a valid run ends in time, or NaN if it never ran on the instance
 */
public record InstanceResult(
    double cost,
    double loss,
    double low,
    RunNoise noise,
    double finishes,
    long k,
    boolean beyondSample) {
  static final InstanceResult NOT_RUN = none(Double.NaN);

  static InstanceResult none(double finishes) {
    return new InstanceResult(
        Double.NaN, Double.NaN, Double.NaN, RunNoise.UNKNOWN, finishes, 0, false);
  }

  public boolean wasRun() {
    return !Double.isNaN(finishes);
  }

  /** Returns whether a valid run ends in time at least as often as not. */
  public boolean isSolved() {
    return finishes >= Regrets.MIN_FINISH_PROBABILITY - 1e-9;
  }

  double solvedLoss() {
    return isSolved() ? loss : Double.NaN;
  }

  /** Returns the standard error of the loss, or NaN for one run. */
  double error() {
    return Double.isFinite(noise.error()) ? noise.error() : Double.NaN;
  }

  /** Returns the log of the factor by which another measured worse; infinite if there is none. */
  double leadOver(InstanceResult other) {
    if (Math.abs(other.cost - cost) <= 1e-12 * Math.abs(cost)) {
      return 0;
    }
    double factor = other.cost / cost;
    return Math.copySign(
        factor > 0 ? Math.abs(Math.log(factor)) : Double.POSITIVE_INFINITY, other.cost - cost);
  }

  /** Returns the share by which it may be worse on the runs made, where a tie is a tie. */
  double maxLossTo(InstanceResult rival) {
    Difference gap = Difference.ofRuns(loss - rival.loss, noise, rival.noise, 0);
    return leadOver(rival) == 0 ? 0 : Math.expm1(gap.upper());
  }
}
