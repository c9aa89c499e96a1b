package org.cutrank.rank.set;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.cutrank.rank.set.SetResults.InstanceWinner;
import org.cutrank.rank.stats.Sweep;

/** A set ranked at many values of τ, with each instance's winner at each. */
public record SetSurvey(List<SetRanking> rankings, List<List<InstanceWinner>> winners) {

  public static SetSurvey of(BenchmarkSet set, List<Double> budgets) {
    SetSurvey survey = new SetSurvey(new ArrayList<>(), new ArrayList<>());
    for (double budget : budgets) {
      SetResults results = set.at(budget);
      survey.rankings.add(SetRanking.of(set, results));
      survey.winners.add(results.winners(set.options().margin()));
    }
    return survey;
  }

  public <T> Sweep<T> sweep(List<T> values) {
    return new Sweep<>(rankings.stream().map(SetRanking::budget).toList(), values);
  }

  /** Returns the stretches of τ in which the first and the verdicts stay the same. */
  public List<Sweep.Stretch<SetRanking>> intervals() {
    Function<SetRanking, ?> key =
        at -> List.of(at.first().algorithm(), at.verdict(), at.measuredVerdict());
    var all = sweep(rankings).stretches(at -> at.standings().isEmpty() ? "" : key.apply(at));
    return all.stream().filter(each -> !each.last().standings().isEmpty()).toList();
  }

  /** Returns the longest τ at which the most results are solved and within the runs made. */
  public double bestCoveredBudget() {
    Comparator<SetRanking> byCover =
        Comparator.comparingInt(at -> sum(at, each -> each.solved() - each.beyondSample()));
    byCover = byCover.thenComparingInt(at -> sum(at, SetRanking.SetStanding::solved));
    return Collections.max(rankings, byCover.thenComparingDouble(SetRanking::budget)).budget();
  }

  private static int sum(SetRanking ranking, ToIntFunction<SetRanking.SetStanding> count) {
    return ranking.standings().stream().mapToInt(count).sum();
  }
}
