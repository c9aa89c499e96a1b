package org.cutrank.rank.set;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.cutrank.rank.set.SetResults.InstanceWinner;
import org.cutrank.rank.stats.Sweep;

/**
 * A set ranked at many values of τ.
 *
 * @param winners for each of the rankings, the winner on each instance
 */
public record SetSurvey(List<SetRanking> rankings, List<List<InstanceWinner>> winners) {
  /** The values of τ, from first to last, at which the first and the verdicts stay the same. */
  public record LeadInterval(SetRanking first, SetRanking last) {
    public SetRanking.SetStanding leader() {
      return last.standings().get(0);
    }
  }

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

  public List<LeadInterval> intervals() {
    return sweep(rankings)
        .stretches(
            each ->
                List.of(
                    each.standings().stream()
                        .limit(1)
                        .map(SetRanking.SetStanding::algorithm)
                        .toList(),
                    each.verdict(),
                    each.measuredVerdict()))
        .stream()
        .map(
            stretch ->
                new LeadInterval(rankings.get(stretch.start()), rankings.get(stretch.end() - 1)))
        .filter(interval -> !interval.last.standings().isEmpty())
        .toList();
  }

  /**
   * Returns the τ at which most results are solved and within the runs made; of several, the
   * longest.
   */
  public double bestCoveredBudget() {
    ToIntFunction<SetRanking> covered =
        ranking ->
            ranking.standings().stream()
                .mapToInt(each -> each.solved() - each.beyondSample())
                .sum();
    return rankings.stream()
        .max(
            Comparator.comparingInt(covered)
                .thenComparingInt(SetSurvey::solved)
                .thenComparingDouble(SetRanking::budget))
        .orElseThrow()
        .budget();
  }

  private static int solved(SetRanking ranking) {
    return ranking.standings().stream().mapToInt(SetRanking.SetStanding::solved).sum();
  }
}
