package org.cutrank.rank.set;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.rank.set.SetResults.InstanceWinner;

/**
 * A set ranked at many values of τ.
 *
 * @param winners for each of the rankings, the winner on each instance
 */
public record SetSurvey(List<SetRanking> rankings, List<List<InstanceWinner>> winners) {

  /** The values of τ, from first to last, at which the first and the verdict stay the same. */
  public record LeadInterval(SetRanking first, SetRanking last) {
    public SetRanking.SetStanding leader() {
      return last.standings().get(0);
    }
  }

  public static SetSurvey of(BenchmarkSet set, double[] budgets) {
    SetSurvey survey = new SetSurvey(new ArrayList<>(), new ArrayList<>());
    for (double budget : budgets) {
      SetResults results = set.at(budget);
      survey.rankings.add(SetRanking.of(set, results));
      survey.winners.add(results.winners(set.options().margin()));
    }
    return survey;
  }

  public List<LeadInterval> intervals() {
    List<LeadInterval> intervals = new ArrayList<>();
    String lead = "";
    for (SetRanking ranking : rankings) {
      if (!ranking.standings().isEmpty()) {
        String now = ranking.standings().get(0).algorithm() + " " + ranking.verdict();
        SetRanking first =
            now.equals(lead) ? intervals.remove(intervals.size() - 1).first() : ranking;
        intervals.add(new LeadInterval(first, ranking));
        lead = now;
      }
    }
    return intervals;
  }

  /** Returns the least τ at which the contestants solve all that they ever do. */
  public double settledBudget() {
    int most = rankings.stream().mapToInt(SetSurvey::solved).max().orElseThrow();
    return rankings.stream().filter(r -> solved(r) == most).findFirst().orElseThrow().budget();
  }

  private static int solved(SetRanking ranking) {
    return ranking.standings().stream().mapToInt(SetRanking.SetStanding::solved).sum();
  }
}
