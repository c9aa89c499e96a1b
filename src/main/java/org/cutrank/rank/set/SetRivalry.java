package org.cutrank.rank.set;

import java.util.List;
import java.util.stream.IntStream;
import org.cutrank.rank.model.Difference;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.model.RunEvidence;

/** Compares the contestants of a set, two at a time, on the instances that both were run on. */
record SetRivalry(List<List<InstanceResult>> results, List<RunEvidence> evidence)
    implements Regrets.Rivalry {
  /** Returns the same as if nobody restarted beyond the runs made. */
  SetRivalry measured() {
    return new SetRivalry(results, evidence.stream().map(RunEvidence::measured).toList());
  }

  @Override
  public double finishes(int own, int rival) {
    List<InstanceResult> theirs = results.get(rival);
    // Two that share no instance are each judged on their own, and no cost of theirs is compared.
    return IntStream.range(0, theirs.size())
        .filter(i -> theirs.get(i).wasRun())
        .mapToDouble(i -> results.get(own).get(i).finishes())
        .filter(chance -> !Double.isNaN(chance))
        .average()
        .orElseGet(() -> finishes(own, own));
  }

  @Override
  public double upperLimit(int own, int rival) {
    return Math.expm1(
        Difference.paired(evidence.get(own), evidence.get(rival), Difference.QUANTILE).upper());
  }
}
