package org.cutrank.present.set;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.rank.set.SetRanking;
import org.cutrank.rank.set.SetRanking.SetStanding;
import org.cutrank.rank.set.SetResults;
import org.cutrank.rank.set.SetResults.PerformanceProfile;
import org.cutrank.rank.set.SetSurvey;
import org.cutrank.support.ContestantName;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.Palette;
import org.cutrank.support.figure.Panels;
import org.cutrank.support.figure.Series;
import org.cutrank.support.figure.Series.Style;

/** The line charts of a set: the mean ratio against τ, and the performance profile. */
final class SetCharts {
  private static final int WIDTH = 720;
  private static final int MOST_BANDS = 4;
  private static final int MOST_STEPS = 300;

  /** In percent. A logarithmic axis has no place for 0, so the best are drawn here. */
  private static final double LEAST_EXCESS = 0.01;

  private final BenchmarkSet set;
  private final SetText words;
  private final Map<String, Color> colors = new HashMap<>();

  SetCharts(BenchmarkSet set) {
    this.set = set;
    this.words = new SetText(set);
    // Each effort of a family has its own curve here, and so needs its own colour.
    Set<String> families = new HashSet<>();
    List<String> keys =
        set.algorithms().stream()
            .map(
                name ->
                    families.add(ContestantName.parse(name).heuristic())
                        ? name
                        : name.replace(':', ' '))
            .toList();
    Palette palette = Palette.of(keys);
    for (int i = 0; i < keys.size(); i++) {
      colors.put(set.algorithms().get(i), palette.color(keys.get(i)));
    }
  }

  Color color(String algorithm) {
    return colors.getOrDefault(algorithm, Color.BLACK);
  }

  /** Draws the mean ratio above, and the share of instances that it covers below. */
  Drawing ratios(SetSurvey survey) {
    Chart means =
        new Chart("Geometric mean over the instances solved", words.budgetAxis(), words.ratio());
    Chart shares = new Chart("Instances solved", words.budgetAxis(), "share (%)").rangeY(0, 100);
    DoubleSummaryStatistics shown = new DoubleSummaryStatistics();
    SetRanking last = survey.rankings().get(survey.rankings().size() - 1);
    List<String> banded =
        last.standings().stream().map(SetStanding::algorithm).limit(MOST_BANDS).toList();
    for (String algorithm : set.algorithms()) {
      TreeMap<Double, SetStanding> standings = new TreeMap<>();
      Series share = shares.series("", color(algorithm), Style.LINE);
      for (SetRanking ranking : survey.rankings()) {
        ranking.standings().stream()
            .filter(standing -> standing.algorithm().equals(algorithm))
            .forEach(standing -> standings.put(ranking.budget(), standing));
        SetStanding standing = standings.get(ranking.budget());
        share.add(ranking.budget(), standing == null ? 0 : 100 * standing.solvedShare());
      }
      addCurve(means, algorithm, standings, banded.contains(algorithm), shown);
    }
    double from = survey.rankings().get(0).budget();
    double to = last.budget();
    if (shown.getCount() > 0) {
      means.rangeY(shown.getMin(), shown.getMax());
    }
    means
        .key("while it has yet to solve some", Style.DASHED)
        .key("its runs end on most instances", Style.ENDS);

    if (shown.getMax() > 5 * shown.getMin()) {
      means.logY();
    }
    List<Chart> panels = List.of(means.logX().rangeX(from, to), shares.logX().rangeX(from, to));
    return Panels.drawing("", panels, 1, WIDTH, 400, 190);
  }

  private void addCurve(
      Chart chart,
      String algorithm,
      Map<Double, SetStanding> standings,
      boolean banded,
      DoubleSummaryStatistics shown) {
    int most = standings.values().stream().mapToInt(SetStanding::solved).max().orElse(0);
    Series partial = chart.series("", color(algorithm), Style.DASHED);
    Series whole = chart.series(algorithm, color(algorithm), Style.LINE);
    standings.entrySet().stream()
        .filter(point -> 2 * point.getValue().beyondSample() > point.getValue().solved())
        .findFirst()
        .ifPresent(
            end ->
                chart
                    .series("", color(algorithm), Style.ENDS)
                    .add(end.getKey(), end.getValue().ratio()));
    boolean settled = false;
    for (Map.Entry<Double, SetStanding> point : standings.entrySet()) {
      SetStanding standing = point.getValue();
      boolean ranged = banded && standing.solvedShare() >= Regrets.MIN_FINISH_PROBABILITY;
      double low = ranged ? standing.low() : standing.ratio();
      double high = ranged ? standing.high() : standing.ratio();
      if (!settled) {
        partial.add(point.getKey(), standing.ratio(), low, high);
      }
      settled |= standing.solved() == most;
      if (settled) {
        whole.add(point.getKey(), standing.ratio(), low, high);
      }
      DoubleStream.of(
              1,
              standing.ratio(),
              Math.max(low, standing.ratio() / 1.5),
              Math.min(high, standing.ratio() * 1.5))
          .filter(Double::isFinite)
          .forEach(shown);
    }
  }

  /** Draws the profiles. The legend counts the instances that no factor reaches. */
  Drawing profile(SetResults results) {
    List<PerformanceProfile> profiles = new ArrayList<>(results.profiles());
    profiles.sort(Comparator.comparingDouble(profile -> -profile.shareWithin(1)));
    double worst =
        profiles.stream()
            .flatMap(profile -> profile.ratios().stream())
            .filter(Double::isFinite)
            .reduce(1.01, Math::max);
    double end = 1.5 * percentAbove(worst);
    Chart chart =
        new Chart(
            "Performance profile at τ = " + words.budget(results.budget()),
            "worse than the best at this τ by at most (%)",
            "share of the " + set.instances().size() + " instances (%)");
    for (PerformanceProfile profile : profiles) {
      Series series = chart.series(label(profile), color(profile.algorithm()), Style.STEPS);
      series.add(LEAST_EXCESS, 100 * profile.shareWithin(1 + LEAST_EXCESS / 100));
      List<Double> ratios = profile.ratios();
      int stride = 1 + ratios.size() / MOST_STEPS;
      for (int i = (ratios.size() - 1) % stride; i >= 0 && i < ratios.size(); i += stride) {
        if (percentAbove(ratios.get(i)) > LEAST_EXCESS) {
          series.add(percentAbove(ratios.get(i)), 100.0 * (i + 1) / profile.instances());
        }
      }
      series.add(end, 100 * profile.shareWithin(worst));
    }
    return chart
        .logX()
        .rangeY(0, 100)
        .drawing(WIDTH, 420 + Chart.legendHeight(List.of(chart), WIDTH));
  }

  private static double percentAbove(double ratio) {
    return 100 * (ratio - 1);
  }

  private static String label(PerformanceProfile profile) {
    long infinite = profile.ratios().stream().filter(ratio -> ratio.isInfinite()).count();
    String unreached =
        Stream.of(
                profile.unsolved() + " unsolved",
                profile.notRun() + " not run",
                infinite + " above a 0")
            .filter(count -> !count.startsWith("0 "))
            .collect(Collectors.joining(", "));
    return profile.algorithm() + (unreached.isEmpty() ? "" : " (" + unreached + ")");
  }
}
