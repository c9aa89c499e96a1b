package org.cutrank.rank.set;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import org.cutrank.rank.model.RankVerdict;

/**
 * The first contestant against another, on the instances that both were run on.
 *
 * @param lead the mean of the other's loss less the first's, where both have a ratio
 * @param low with {@code high}, a 95% range for the lead
 * @param shared the instances in that mean
 * @param wins the instances where the first is better, or alone solves
 * @param p of the signed-rank test, in which an unsolved instance is the greatest difference
 * @param measuredVerdict on the runs made, as if nobody restarted beyond them
 */
public record PairedComparison(
    String other,
    double lead,
    double low,
    double high,
    int shared,
    int wins,
    int ties,
    int losses,
    double p,
    RankVerdict verdict,
    RankVerdict measuredVerdict) {
  private static final double WITHOUT_RATIO = 1e9;
  private static final double UNSOLVED = 2 * WITHOUT_RATIO;

  static PairedComparison of(
      List<SetInstance> instances,
      ContestantResults first,
      ContestantResults other,
      RankVerdict verdict,
      RankVerdict measuredVerdict) {
    MeanOfInstances lead = new MeanOfInstances();
    DoubleArrayList differences = new DoubleArrayList();
    for (int i = 0; i < instances.size(); i++) {
      InstanceResult a = first.on(i);
      InstanceResult b = other.on(i);
      if (a.wasRun() && b.wasRun() && (a.isSolved() || b.isSolved())) {
        differences.add(difference(a, b));
      }
      if (instances.get(i).hasRatios() && a.isSolved() && b.isSolved()) {
        double error = Math.hypot(a.error(), b.error());
        lead.add(b.loss() - a.loss(), b.low() - a.loss(), b.loss() - a.low(), error);
      }
    }
    int wins = (int) differences.doubleStream().filter(d -> d > 0).count();
    int losses = (int) differences.doubleStream().filter(d -> d < 0).count();

    return new PairedComparison(
        other.algorithm(),
        lead.mean(),
        lead.low(),
        lead.high(),
        lead.count(),
        wins,
        differences.size() - wins - losses,
        losses,
        SignedRanks.of(differences.toDoubleArray()).p(),
        verdict,
        measuredVerdict);
  }

  private static double difference(InstanceResult a, InstanceResult b) {
    if (a.isSolved() != b.isSolved()) {
      return a.isSolved() ? UNSOLVED : -UNSOLVED;
    }
    return Math.max(-WITHOUT_RATIO, Math.min(WITHOUT_RATIO, a.leadOver(b)));
  }
}
