package org.cutrank.present.diagram;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.present.diagram.WinnersOverTime.TimePoint;
import org.cutrank.rank.model.BestOfKCurve;
import org.cutrank.rank.model.Model;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranker;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.SizeRanker;
import org.cutrank.support.document.Document;
import org.cutrank.support.document.Table;
import org.cutrank.support.figure.Chart;
import org.cutrank.support.figure.Drawing;
import org.cutrank.support.figure.Palette;
import org.cutrank.support.figure.Series;
import org.cutrank.support.figure.Series.Style;

/** C*(τ) at one size, and its inverse. A family is one curve: that of its best effort at each τ. */
public final class CostCurves {
  private static final double FAR_OFF = 6;
  private static final String COST_AXIS = "C*, the mean best of k runs";

  private final Ranker ranker;
  private final Model model;
  private final SizeRanker atSize;
  private final WinnersOverTime timeline;
  private final double bestSeen;

  /** From this time on, and until the next interval, one contestant comes first. */
  public record Interval(double fromSeconds, double toSeconds, String algorithm) {}

  private CostCurves(Ranker ranker, Model model, int size) {
    this.ranker = ranker;
    this.model = model;
    this.atSize = ranker.requireAtSize(model, size);
    this.bestSeen =
        atSize.curves().stream()
            .mapToDouble(BestOfKCurve::bestSeen)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    this.timeline = new WinnersOverTime(atSize);
  }

  /** Draws the expected cost against the time allowed, with the winner of each interval. */
  public static Drawing drawing(Ranker ranker, Model model, int size) {
    return new CostCurves(ranker, model, size).costChart().drawing(720, 480);
  }

  /** Draws the time needed against the cost wanted. */
  public static Drawing timeToTarget(Ranker ranker, Model model, int size) {
    return new CostCurves(ranker, model, size).timeChart().drawing(720, 480);
  }

  /** Returns the winners from the first finished run to 100 runs of the slowest contestant. */
  public static List<Interval> intervals(Ranker ranker, Model model, int size) {
    return new CostCurves(ranker, model, size).timeline.intervals();
  }

  /** Adds {@code curves-N.csv} and the figures {@code curves-N} and {@code time-to-target-N}. */
  public static void store(Document files, Ranker ranker, Model model, int size) {
    files.store("curves-" + size, new CostCurves(ranker, model, size).table());
    files.store("curves-" + size, () -> drawing(ranker, model, size));
    files.store("time-to-target-" + size, () -> timeToTarget(ranker, model, size));
  }

  private Chart costChart() {
    Chart chart = new Chart(title("Result against time"), "time allowed τ (seconds)", COST_AXIS);
    Palette palette = Palette.of(ranker.algorithms());
    Map<String, List<TimePoint>> envelopes = timeline.envelopes();
    double top = top(envelopes);
    envelopes.forEach(
        (family, points) -> {
          String label = last(points).cost() > top ? family + " (off the scale)" : family;
          Series series = chart.series(label, palette.color(family), Style.STEPS);
          points.forEach(point -> series.add(point.seconds(), ranker.signed(point.cost())));
          series.add(timeline.end, ranker.signed(last(points).cost()));
        });

    chart
        .series("best seen", Color.GRAY, Style.DASHED)
        .add(atSize.curves().get(0).seconds(), ranker.signed(bestSeen))
        .add(timeline.end, ranker.signed(bestSeen));
    markLeads(chart, palette);
    if (top < highest(envelopes, Double.POSITIVE_INFINITY)) {
      double lowest =
          envelopes.values().stream()
              .mapToDouble(points -> last(points).cost())
              .min()
              .orElseThrow();
      chart.rangeY(ranker.signed(Math.min(lowest, bestSeen)), ranker.signed(top));
    }
    return chart.logX();
  }

  /** Leaves out costs so far off, like those of random cuts, that they would flatten the rest. */
  private double top(Map<String, List<TimePoint>> envelopes) {
    double[] gaps =
        envelopes.values().stream()
            .mapToDouble(points -> points.get(0).cost() - bestSeen)
            .sorted()
            .toArray();
    double usual = gaps.length == 0 ? 0 : gaps[gaps.length / 2];
    return highest(envelopes, usual > 0 ? bestSeen + FAR_OFF * usual : Double.POSITIVE_INFINITY);
  }

  private static double highest(Map<String, List<TimePoint>> envelopes, double limit) {
    return envelopes.values().stream()
        .flatMap(List::stream)
        .mapToDouble(TimePoint::cost)
        .filter(cost -> cost <= limit)
        .max()
        .orElse(Double.NaN);
  }

  private static TimePoint last(List<TimePoint> points) {
    return points.get(points.size() - 1);
  }

  private void markLeads(Chart chart, Palette palette) {
    Map<String, Series> leads = new TreeMap<>();
    for (WinnersOverTime.Stretch stretch : timeline.stretches()) {
      boolean decided = stretch.verdict() == RankVerdict.DECIDED;
      leads
          .computeIfAbsent(
              stretch.text() + (decided ? " wins from here" : " from here"),
              label ->
                  chart.series(
                      label, decided ? palette.color(stretch.family()) : Color.GRAY, Style.POINTS))
          .add(
              stretch.fromSeconds(),
              atSize.rank(stretch.fromSeconds()).entries().get(0).expectedCut());
    }
  }

  private Chart timeChart() {
    Chart chart =
        new Chart(title("Time to reach a target"), "target for C*", "time needed (seconds)");
    Palette palette = Palette.of(ranker.algorithms());
    Map<String, List<TimePoint>> envelopes = timeline.envelopes();
    double top = top(envelopes);
    envelopes.forEach(
        (family, all) -> {
          List<TimePoint> points = all.stream().filter(point -> point.cost() <= top).toList();
          Style style = points.size() == 1 ? Style.POINTS : Style.LINE;
          Series series = chart.series(family, palette.color(family), style);
          for (int i = 0; i < points.size(); i++) {
            double seconds = points.get(i).seconds();
            series.add(ranker.signed(points.get(Math.max(0, i - 1)).cost()), seconds);
            series.add(ranker.signed(points.get(i).cost()), seconds);
          }
        });
    return chart.logY();
  }

  private String title(String subject) {
    boolean extrapolated = atSize.curves().stream().anyMatch(BestOfKCurve::isExtrapolated);
    return subject
        + " at N = "
        + atSize.size()
        + ": "
        + model.label()
        + (extrapolated ? ", extrapolated" : "");
  }

  private Table<?> table() {
    record CurvePoint(BestOfKCurve curve, long k, Ranking.Entry entry) {}
    List<CurvePoint> rows = new ArrayList<>();
    for (BestOfKCurve curve : atSize.curves()) {
      for (TimePoint point : timeline.points(curve)) {
        rows.add(
            new CurvePoint(
                curve,
                point.k(),
                atSize.rank(point.seconds()).entry(curve.algorithm()).orElseThrow()));
      }
    }
    return Table.of(rows)
        .stored("algorithm", row -> row.curve.algorithm())
        .stored("k", CurvePoint::k)
        .stored("seconds", row -> row.k * row.curve.seconds())
        .stored("expected_cut", row -> ranker.signed(row.curve.cost(row.k)))
        .stored("error", row -> row.curve.error(row.k))
        .stored("beyond_sample", row -> row.curve.isBeyondSample(row.k))
        .stored("below_best_seen", row -> row.curve.isBelowBestSeen(row.k))
        .stored("low", row -> row.entry.low())
        .stored("high", row -> row.entry.high())
        .stored("finishes", row -> row.entry.finishes());
  }
}
