package org.cutrank.rank.set;

import java.util.List;
import org.cutrank.rank.model.Difference;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.model.RunEvidence;

/** Compares the contestants of a set, two at a time, on the instances that both were run on. */
record SetRivalry(List<ContestantResults> results, List<RunEvidence> evidence)
    implements Regrets.Rivalry {
  /** Returns the same as if nobody restarted beyond the runs made. */
  SetRivalry measured() {
    return new SetRivalry(results, evidence.stream().map(RunEvidence::measured).toList());
  }

  @Override
  public double finishes(int own, int rival) {
    return results.get(own).finishesBeside(results.get(rival));
  }

  @Override
  public double upperLimit(int own, int rival) {
    return Math.expm1(
        Difference.paired(evidence.get(own), evidence.get(rival), Difference.QUANTILE).upper());
  }
}
