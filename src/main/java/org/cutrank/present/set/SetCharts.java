package org.cutrank.present.set;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cutrank.present.diagram.CostCurves;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.set.BenchmarkSet;
import org.cutrank.rank.set.SetRanking;
import org.cutrank.rank.set.SetRanking.SetStanding;
import org.cutrank.rank.set.SetResults;
import org.cutrank.rank.set.SetResults.PerformanceProfile;
import org.cutrank.rank.set.SetSurvey;
import org.cutrank.support.Quantiles;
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
  private static final double MIN_SPAN = 0.2;

  /** In percent. A logarithmic axis has no place for 0, so the best are drawn here. */
  private static final double LEAST_EXCESS = 0.01;

  private final BenchmarkSet set;
  private final SetText words;
  private final Function<String, Color> colors;

  SetCharts(BenchmarkSet set) {
    this.set = set;
    this.words = new SetText(set);
    colors = Palette.ofEach(set.algorithms());
  }

  /** Adds a contestant's series, in the colour and with the marker that it has in every figure. */
  Series series(Chart chart, String algorithm, String label, Style style) {
    Series series = chart.series(label, colors.apply(algorithm), style);
    return series.marker(set.algorithms().indexOf(algorithm));
  }

  /** Draws the mean ratio above, and the share of instances that it covers below. */
  Drawing ratios(SetSurvey survey) {
    Chart means =
        new Chart("Geometric mean over the instances solved", words.budgetAxis(), words.ratio());
    Chart shares = new Chart("Instances solved", words.budgetAxis(), "solved (%)").rangeY(0, 100);
    DoubleSummaryStatistics shown = DoubleStream.of(1).summaryStatistics();
    SetRanking last = survey.rankings().get(survey.rankings().size() - 1);
    List<String> banded =
        last.standings().stream().map(SetStanding::algorithm).limit(MOST_BANDS).toList();
    double limit = farOff(last);
    DoublePredicate near = ratio -> gap(ratio, last) <= Math.min(limit, Double.MAX_VALUE);
    for (String algorithm : set.algorithms()) {
      TreeMap<Double, SetStanding> standings = new TreeMap<>();
      Series share = series(shares, algorithm, label(algorithm, last, limit), Style.LINE);
      for (SetRanking ranking : survey.rankings()) {
        var own = ranking.standing(algorithm);
        own.ifPresent(standing -> standings.put(ranking.budget(), standing));
        share.add(ranking.budget(), 100 * own.map(SetStanding::solvedShare).orElse(0.0));
      }
      addCurve(
          means, algorithm, label(algorithm, last, limit), standings, banded.contains(algorithm));
      standings.values().stream().mapToDouble(SetStanding::ratio).filter(near).forEach(shown);
      if (banded.contains(algorithm)) {
        standings
            .values()
            .forEach(at -> DoubleStream.of(at.low(), at.high()).filter(near).forEach(shown));
      }
    }
    double from = survey.rankings().get(0).budget();
    double to = last.budget();
    means.rangeY(shown.getMin(), shown.getMax()).costAxis(true).marked();
    means.key("while it has yet to solve some", Style.DASHED);
    means.key("its runs end on most instances", Style.ENDS);

    if (shown.getMax() > 5 * shown.getMin()) {
      means.logY();
    }
    List<Chart> panels =
        List.of(means.logX().rangeX(from, to), shares.logX().rangeX(from, to).marked());
    return Panels.drawing("", panels, 1, WIDTH, 400, 190);
  }

  /** Returns the log distance from the first's last ratio at which a curve flattens the rest. */
  private static double farOff(SetRanking last) {
    double[] gaps =
        last.standings().stream().skip(1).mapToDouble(each -> gap(each.ratio(), last)).toArray();
    return gaps.length < 2
        ? Double.POSITIVE_INFINITY
        : Math.max(MIN_SPAN, CostCurves.FAR_OFF * Quantiles.lowerMedian(gaps));
  }

  private static double gap(double ratio, SetRanking last) {
    return last.standings().isEmpty() ? 0 : Math.abs(Math.log(ratio / last.first().ratio()));
  }

  private static String label(String algorithm, SetRanking last, double limit) {
    boolean off =
        last.standing(algorithm).filter(own -> gap(own.ratio(), last) > limit).isPresent();
    return algorithm + (off ? " (off the scale)" : "");
  }

  private void addCurve(
      Chart chart,
      String algorithm,
      String label,
      Map<Double, SetStanding> standings,
      boolean banded) {
    int most = standings.values().stream().mapToInt(SetStanding::solved).max().orElse(0);
    Series partial = series(chart, algorithm, "", Style.DASHED);
    Series whole = series(chart, algorithm, label, Style.LINE);
    Series end = series(chart, algorithm, "", Style.ENDS);
    var beyond =
        standings.entrySet().stream()
            .filter(at -> 2 * at.getValue().beyondSample() > at.getValue().solved());
    beyond.limit(1).forEach(at -> end.add(at.getKey(), at.getValue().ratio()));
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
    }
  }

  /** Draws the profiles. The legend counts the instances that no factor reaches. */
  Drawing profile(SetResults results) {
    List<PerformanceProfile> profiles = new ArrayList<>(results.profiles());
    profiles.sort(Comparator.comparingDouble(profile -> -profile.shareWithin(1)));
    var reached = profiles.stream().flatMap(profile -> profile.ratios().stream());
    double worst = reached.filter(Double::isFinite).reduce(1.01, Math::max);
    double end = 1.5 * percentAbove(worst);
    String title = "Performance profile at τ = " + words.budget(results.budget());
    String share = "share of the " + set.instances().size() + " instances (%)";
    Chart chart = new Chart(title, "worse than the best at this τ by at most (%)", share);
    for (PerformanceProfile profile : profiles) {
      Series series = series(chart, profile.algorithm(), label(profile), Style.STEPS);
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
    return chart.logX().rangeY(0, 100).marked().drawing(WIDTH, 420);
  }

  private static double percentAbove(double ratio) {
    return 100 * (ratio - 1);
  }

  private static String label(PerformanceProfile profile) {
    long infinite = profile.ratios().stream().filter(ratio -> ratio.isInfinite()).count();
    String unsolved = profile.unsolved() + " unsolved";
    var counts = Stream.of(unsolved, profile.notRun() + " not run", infinite + " above a 0");
    String unreached = String.join(", ", counts.filter(count -> !count.startsWith("0 ")).toList());
    return profile.algorithm() + (unreached.isEmpty() ? "" : " (" + unreached + ")");
  }
}
