package org.cutrank.present.diagram;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cutrank.rank.model.BestOfKCurve;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Ranking.Prospect;
import org.cutrank.rank.model.Regrets;
import org.cutrank.rank.model.SizeRanker;
import org.cutrank.rank.stats.Runs;
import org.cutrank.support.Quantiles;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.Palette;
import org.cutrank.support.figure.Series;
import org.cutrank.support.figure.Series.Style;
import org.jspecify.annotations.Nullable;

/** C*(τ) at one size, and its inverse. A family is one curve: that of its best effort at each τ. */
public final class CostCurves {
  /** A curve so many times the usual distance from the best is off the scale. */
  public static final double FAR_OFF = 6;

  private final Ranker ranker;
  private final Model model;
  private final SizeRanker atSize;
  private final WinnersOverTime timeline;
  private final Palette palette;
  private final double bestSeen;
  private final Map<String, NavigableMap<Double, Prospect>> families = new TreeMap<>();

  public CostCurves(Ranker ranker, Model model, int size) {
    this.ranker = ranker;
    this.model = model;
    atSize = ranker.requireAtSize(model, size);
    timeline = new WinnersOverTime(atSize);
    palette = Palette.of(ranker.algorithms());
    var bests = atSize.curves().stream().mapToDouble(BestOfKCurve::bestSeen);
    bestSeen = bests.filter(Double::isFinite).min().orElse(Double.NaN);
    for (Ranking ranking : timeline.sweep.values()) {
      double surest =
          ranking.entries().stream().mapToDouble(each -> each.own().finishes()).max().orElse(0);
      for (Entry entry : ranking.entries()) {
        // A mean over only the easier instances would be drawn below a rival that the text prefers.
        if (Regrets.finishesEnough(entry.own().finishes(), surest)) {
          var points = families.computeIfAbsent(entry.family(), name -> new TreeMap<>());
          points.putIfAbsent(ranking.seconds(), entry.own());
        }
      }
    }
  }

  /** Adds {@code curves-N.csv} and the figures {@code curves-N} and {@code time-to-target-N}. */
  public void store(Document files) {
    files.store("curves-" + atSize.size(), table()).store("curves-" + atSize.size(), this::costs);
    files.store("time-to-target-" + atSize.size(), this::timeToTarget);
  }

  /** Draws the cost against the time allowed, with the answer in each interval. */
  public Drawing costs() {
    Chart chart =
        chart("Result against time", "time allowed τ (seconds)", "C*, the mean best of k runs");
    double top = top();
    for (var curve : families.entrySet()) {
      String family = curve.getKey();
      NavigableMap<Double, Prospect> points = curve.getValue();
      String label =
          cost(points.lastEntry().getValue()) > top ? family + " (off the scale)" : family;
      Series measured = chart.series(label, palette.color(family), Style.STEPS);
      for (double seconds : timeline.sweep.times()) {
        Prospect own = points.get(seconds);
        if (own != null) {
          measured.add(seconds, drawn(own));
        } else if (seconds > points.firstKey()) {
          measured = chart.series("", palette.color(family), Style.STEPS);
        }
      }
      addForecast(chart, family, Double.POSITIVE_INFINITY, Series::add);
    }
    Series best = chart.series("best seen", Color.LIGHT_GRAY, Style.LINE);
    best.add(atSize.curves().get(0).seconds(), ranker.signed(bestSeen));
    best.add(timeline.end, ranker.signed(bestSeen));
    markAnswers(chart);
    var lowest =
        prospects().mapToDouble(own -> Math.min(bestSeen, ranker.signed(own.expectedCut()))).min();
    lowest.ifPresent(cost -> chart.rangeY(ranker.signed(cost), ranker.signed(top)));
    return withKey(chart.logX().costAxis(true));
  }

  /** Draws the time needed against the cost wanted. */
  public Drawing timeToTarget() {
    Chart chart = chart("Time to reach a target", "target for C*", "time needed (seconds)");
    double top = top();
    for (var curve : families.entrySet()) {
      List<Map.Entry<Double, Prospect>> gains = new ArrayList<>();
      double reached = Math.nextUp(top);
      for (Map.Entry<Double, Prospect> point : curve.getValue().entrySet()) {
        if (cost(point.getValue()) < reached) {
          reached = cost(point.getValue());
          gains.add(point);
        }
      }
      Style style = gains.size() == 1 ? Style.POINTS : Style.LINE;
      Series series = chart.series(curve.getKey(), palette.color(curve.getKey()), style);
      for (int i = 0; i < gains.size(); i++) {
        series.add(drawn(gains.get(Math.max(0, i - 1)).getValue()), gains.get(i).getKey());
        series.add(drawn(gains.get(i).getValue()), gains.get(i).getKey());
      }
      addForecast(chart, curve.getKey(), top, (to, seconds, cost) -> to.add(cost, seconds));
    }
    return withKey(chart.logY().costAxis(false));
  }

  private interface Placement {
    void add(Series series, double seconds, double cost);
  }

  /** Marks where a family's runs end, if its cost there is within a limit, and dashes the rest. */
  private void addForecast(Chart chart, String family, double limit, Placement place) {
    NavigableMap<Double, Prospect> points = requireNonNull(families.get(family));
    var last = runsEnd(points);
    if (last != null && cost(last.getValue()) <= limit) {
      Color color = palette.color(family);
      Series forecast = chart.series("", color, Style.DASHED);
      var beyond = points.tailMap(last.getKey());
      beyond.forEach((at, own) -> place.add(forecast, at, own.expectedCut()));
      place.add(chart.series("", color, Style.ENDS), last.getKey(), drawn(last.getValue()));
    }
  }

  private Stream<Prospect> prospects() {
    return families.values().stream().flatMap(points -> points.values().stream());
  }

  private Drawing withKey(Chart chart) {
    if (families.values().stream().anyMatch(points -> runsEnd(points) != null)) {
      chart.key("the runs end", Style.ENDS).key("forecast", Style.DASHED);
    }
    return chart.marked().drawing(720, 440);
  }

  /** Returns the last point within the runs, if others follow it. */
  private static Map.@Nullable Entry<Double, Prospect> runsEnd(NavigableMap<Double, Prospect> all) {
    var within = all.entrySet().stream().filter(point -> !point.getValue().beyondSample());
    var last = within.reduce(all.firstEntry(), (earlier, later) -> later);
    return all.lastEntry().getValue().beyondSample() ? last : null;
  }

  /** The paper's models are ordered by their forecasts, so those are their curves. */
  private double drawn(Prospect own) {
    return model == Model.ADVISED ? own.measuredCut() : own.expectedCut();
  }

  private double cost(Prospect own) {
    return ranker.signed(drawn(own));
  }

  /** Leaves out costs so far off, like those of random cuts, that they would flatten the rest. */
  private double top() {
    var firsts = families.values().stream().map(points -> points.firstEntry().getValue());
    double usual = Quantiles.median(firsts.mapToDouble(own -> cost(own) - bestSeen).toArray());
    double limit = usual > 0 ? bestSeen + FAR_OFF * usual : Double.POSITIVE_INFINITY;
    return prospects().mapToDouble(this::cost).filter(at -> at <= limit).max().orElse(Double.NaN);
  }

  private void markAnswers(Chart chart) {
    Map<String, Series> marks = new TreeMap<>();
    for (WinnersOverTime.Interval interval : timeline.answers()) {
      String answer = WinnersOverTime.answer(interval.midway());
      boolean single = answer.equals(interval.winner().family());
      Color color = single ? palette.color(answer) : Color.GRAY;
      String label = (single ? "run " : "") + answer + " from here";
      Series series = marks.computeIfAbsent(label, key -> chart.series(key, color, Style.POINTS));
      series.add(interval.fromSeconds(), drawn(interval.atFirst()));
    }
  }

  private Chart chart(String subject, String xAxis, String yAxis) {
    boolean extrapolated = atSize.curves().stream().anyMatch(BestOfKCurve::isExtrapolated);
    String size = atSize.size() == Runs.NO_SIZE ? "" : " at N = " + atSize.size();
    String title = subject + size + ": " + model.label() + (extrapolated ? ", extrapolated" : "");
    return new Chart(title, xAxis, yAxis);
  }

  private Table<?> table() {
    record CurvePoint(BestOfKCurve curve, long k, Prospect own) {}
    List<CurvePoint> rows = new ArrayList<>();
    for (BestOfKCurve curve : atSize.curves()) {
      for (long k : timeline.runCounts(curve)) {
        rows.add(
            new CurvePoint(curve, k, atSize.prospect(curve, k * curve.seconds()).orElseThrow()));
      }
    }
    return Table.of(rows)
        .stored("algorithm", row -> row.curve.algorithm())
        .stored("k", CurvePoint::k)
        .stored("seconds", row -> row.k * row.curve.seconds())
        .storedOf(CurvePoint::own, "expected_cut", "error", "beyond_sample", "below_best_seen")
        .storedOf(CurvePoint::own, "low", "high", "finishes", "measured_cut");
  }
}
