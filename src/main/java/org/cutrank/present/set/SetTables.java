package org.cutrank.present.set;

import static org.cutrank.support.Numbers.percent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cutrank.present.diagram.VerdictText;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.rank.set.InstanceResult;
import org.cutrank.rank.set.PairedComparison;
import org.cutrank.rank.set.SetInstance;
import org.cutrank.rank.set.SetRanking;
import org.cutrank.rank.set.SetRanking.SetStanding;
import org.cutrank.rank.set.SetResults;
import org.cutrank.rank.set.SetResults.InstanceWinner;
import org.cutrank.rank.set.SetResults.PerformanceProfile;
import org.cutrank.rank.set.SetSurvey;
import org.cutrank.support.Numbers;
import org.cutrank.support.document.Table;

/** The tables of a set. */
record SetTables(BenchmarkSet set) {
  private static final List<String> PROFILE_FACTORS =
      List.of("1", "1.01", "1.05", "1.1", "1.5", "2");

  /** Returns the name of τ in files. */
  String unit() {
    return set.options().timedBy() == null ? "seconds" : "runs";
  }

  Table<SetStanding> standings(SetRanking ranking, SetResults results) {
    List<PerformanceProfile> profiles = results.profiles();
    List<String> unbeaten = ranking.unbeaten();
    Predicate<SetStanding> tied = each -> unbeaten.contains(each.algorithm());
    return Table.of(ranking.standings())
        .column("algorithm", SetStanding::algorithm)
        .shown("ratio", each -> ratio(each.ratio(), each))
        .shown("95% range", each -> range(ratio(each.low(), each), ratio(each.high(), each)))
        .shown("loses at most", each -> VerdictText.regret(each.regret()))
        .shown("solved", SetTables::solved)
        .shown("finishes", each -> percent(each.finishes(), 0))
        .column("k", "median k", SetStanding::k)
        .shown("beyond sample", each -> each.beyondSample() + "/" + each.solved())
        .stored("expectedCut", SetStanding::ratio)
        .stored("measuredCut", SetStanding::ratio)
        .storedOf(each -> each, "regret", "safe", "low", "high", "error")
        .storedOf(each -> each, "finishes", "solved", "attempted")
        .stored(
            "tied", each -> each.equals(ranking.first()) ? !unbeaten.isEmpty() : tied.test(each))
        .stored("beyondSample", each -> 2 * each.beyondSample() > each.solved())
        .stored(
            "profile", each -> shares(profiles.get(set.algorithms().indexOf(each.algorithm()))));
  }

  private static Map<String, Double> shares(PerformanceProfile profile) {
    Map<String, Double> shares = new LinkedHashMap<>();
    PROFILE_FACTORS.forEach(
        factor -> shares.put(factor, profile.shareWithin(Double.parseDouble(factor))));
    return shares;
  }

  Table<PairedComparison> pairs(SetRanking ranking) {
    return Table.of(ranking.versus())
        .column("algorithm", "against", PairedComparison::other)
        .shown("it is worse by", pair -> excess(pair.lead(), pair))
        .shown("95% range", pair -> range(excess(pair.low(), pair), excess(pair.high(), pair)))
        .shown("wins-ties-losses", pair -> pair.wins() + "-" + pair.ties() + "-" + pair.losses())
        .shown("Wilcoxon p", pair -> Numbers.pValue(pair.p(), 1e-4))
        .stored("factor", pair -> Math.exp(pair.lead()))
        .stored("low", pair -> Math.exp(pair.low()))
        .stored("high", pair -> Math.exp(pair.high()))
        .stored("instances", PairedComparison::shared)
        .storedOf(pair -> pair, "wins", "ties", "losses", "p")
        .column("measuredVerdict", "on the runs made", PairedComparison::measuredVerdict)
        .column("verdict", PairedComparison::verdict);
  }

  Table<?> intervals(SetSurvey survey) {
    SetText words = new SetText(set);
    String unit = set.options().timedBy() == null ? "Seconds" : "Runs";
    return Table.of(survey.intervals())
        .stored("from" + unit, each -> each.values().get(0).budget())
        .stored("to" + unit, each -> each.last().budget())
        .column("algorithm", "first", each -> each.last().first().algorithm())
        .shown("from", each -> words.budget(each.values().get(0).budget()))
        .shown("to", each -> words.budget(each.last().budget()))
        .column("measuredVerdict", "on the runs made", each -> each.last().measuredVerdict())
        .column("verdict", each -> each.last().verdict())
        .shown("solved at the end", each -> solved(each.last().first()))
        .shown("ratio at the end", each -> ratio(each.last().first().ratio(), each.last().first()));
  }

  private static String solved(SetStanding standing) {
    return standing.solved() + "/" + standing.attempted();
  }

  Table<?> ratios(SetSurvey survey) {
    record Place(SetRanking ranking, SetStanding standing) {}
    List<Place> rows = new ArrayList<>();
    survey.rankings().forEach(at -> at.standings().forEach(each -> rows.add(new Place(at, each))));
    return Table.of(rows)
        .stored(unit(), row -> row.ranking.budget())
        .stored("place", row -> row.ranking.standings().indexOf(row.standing) + 1)
        .storedOf(Place::standing, "algorithm", "ratio", "low", "high", "finishes")
        .storedOf(Place::standing, "solved", "attempted", "k")
        .storedOf(Place::ranking, "verdict", "measured_verdict")
        .stored("regret", row -> Numbers.finite(row.standing.regret()))
        .stored("safe", row -> row.standing.safe());
  }

  Table<?> winners(SetSurvey survey) {
    record InstanceCell(double budget, SetInstance instance, InstanceWinner winner) {}
    List<InstanceCell> rows = new ArrayList<>();
    for (int row = 0; row < survey.rankings().size(); row++) {
      double budget = survey.rankings().get(row).budget();
      for (int i = 0; i < set.instances().size(); i++) {
        rows.add(
            new InstanceCell(budget, set.instances().get(i), survey.winners().get(row).get(i)));
      }
    }
    return Table.of(rows)
        .stored(unit(), InstanceCell::budget)
        .stored("instance", row -> row.instance.name())
        .stored("size", row -> set.sized() ? row.instance.size() : null)
        .stored("winner", row -> row.winner.algorithm())
        .stored(
            "verdict",
            row -> row.winner.equals(InstanceWinner.NONE) ? "unsolved" : row.winner.verdict());
  }

  Table<?> instances(SetResults results) {
    record OnInstance(SetInstance instance, String algorithm, InstanceResult result) {}
    List<OnInstance> rows = new ArrayList<>();
    for (int i = 0; i < set.instances().size(); i++) {
      for (String algorithm : set.algorithms()) {
        rows.add(new OnInstance(set.instances().get(i), algorithm, results.of(algorithm).get(i)));
      }
    }
    rows.removeIf(row -> !row.result.wasRun());
    double sign = set.dataset().maximize() ? -1 : 1;
    return Table.of(rows)
        .stored(unit(), row -> results.budget())
        .stored("instance", row -> row.instance.name())
        .stored("size", row -> set.sized() ? row.instance.size() : null)
        .stored("reference", row -> sign * row.instance.reference())
        .stored("algorithm", OnInstance::algorithm)
        .stored("cost", row -> sign * row.result.cost())
        .stored("measured_cost", row -> sign * row.result.cost())
        .stored("ratio", row -> row.instance.hasRatios() ? set.ratio(row.result.loss()) : null)
        .storedOf(OnInstance::result, "finishes", "k", "beyond_sample");
  }

  Table<?> profile(SetResults results) {
    record ProfileStep(String algorithm, double factor, double share) {}
    List<ProfileStep> rows = new ArrayList<>();
    for (PerformanceProfile profile : results.profiles()) {
      List<Double> ratios = profile.ratios();
      for (int i = 0; i < ratios.size() && !ratios.get(i).isInfinite(); i++) {
        if (i + 1 == ratios.size() || ratios.get(i + 1) > ratios.get(i)) {
          rows.add(
              new ProfileStep(profile.algorithm(), ratios.get(i), (i + 1.0) / profile.instances()));
        }
      }
    }
    return Table.of(rows)
        .stored(unit(), row -> results.budget())
        .storedComponents(ProfileStep.class);
  }

  private static String ratio(double value, SetStanding standing) {
    double reach = Math.min(standing.high() - standing.ratio(), standing.ratio() - standing.low());
    double error = Math.max(standing.error(), reach / 2);
    return Numbers.toError(value, Math.min(0.1, Math.max(error, 1e-4)));
  }

  private static String excess(double loss, PairedComparison pair) {
    double error = Math.min(10, Math.max(100 * (pair.high() - pair.low()) / 4, 0.01));
    return Double.isFinite(loss) ? Numbers.toError(100 * Math.expm1(loss), error) + "%" : "-";
  }

  private static String range(String low, String high) {
    return low.equals("-") ? low : low + " to " + high;
  }
}
