package org.cutrank.diagram;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cutrank.figure.Chart;
import org.cutrank.figure.Drawing;
import org.cutrank.figure.Palette;
import org.cutrank.figure.Series;
import org.cutrank.figure.Series.Style;
import org.cutrank.io.CsvWriter;
import org.cutrank.ranking.Contest;
import org.cutrank.ranking.Lineup;
import org.cutrank.ranking.Model;
import org.cutrank.ranking.Prospect;

/** C*(τ) at one size, and its inverse. A family is one curve: that of its best effort at each τ. */
public final class CostCurves {
  private static final double TIMES_THE_SLOWEST = 100;
  private static final double K_RATIO = 1.05;
  private static final double WIDE_RATIO = 3;
  private static final String COST_AXIS = "C*, the mean best of k runs";

  private final Contest contest;
  private final Model model;
  private final Lineup lineup;
  private final double end;

  /** From this time on, and until the next interval, one contestant wins. */
  public record Interval(double fromSeconds, double toSeconds, String algorithm) {}

  private record Point(Prospect prospect, long k) {
    double seconds() {
      return k * prospect.seconds();
    }

    double cost() {
      return prospect.cost(k);
    }
  }

  private CostCurves(Contest contest, Model model, int size) {
    this.contest = contest;
    this.model = model;
    this.lineup = contest.requireLineup(model, size);
    List<Prospect> fastestFirst = lineup.prospects();
    this.end = TIMES_THE_SLOWEST * fastestFirst.get(fastestFirst.size() - 1).seconds();
  }

  /** Draws the expected cost against the time allowed, with the winner of each interval. */
  public static Drawing drawing(Contest contest, Model model, int size) {
    return new CostCurves(contest, model, size).costChart().drawing(720, 480);
  }

  /** Draws the time needed against the cost wanted. */
  public static Drawing timeToTarget(Contest contest, Model model, int size) {
    return new CostCurves(contest, model, size).timeChart().drawing(720, 480);
  }

  /** Returns the winners from the first finished run to 100 runs of the slowest contestant. */
  public static List<Interval> intervals(Contest contest, Model model, int size) {
    return new CostCurves(contest, model, size).intervals();
  }

  /** Writes {@code curves-N.csv} and the figures {@code curves-N} and {@code time-to-target-N}. */
  public static void write(Contest contest, Model model, int size, Path folder) throws IOException {
    new CostCurves(contest, model, size).writeTable(folder.resolve("curves-" + size + ".csv"));
    drawing(contest, model, size).write(folder, "curves-" + size);
    timeToTarget(contest, model, size).write(folder, "time-to-target-" + size);
  }

  /** Returns every small k, and then steps of 5%. */
  private List<Point> points(Prospect prospect) {
    List<Point> points = new ArrayList<>();
    long last = prospect.runsIn(end);
    for (long k = 1; k < last; k = Math.max(k + 1, (long) (k * K_RATIO))) {
      points.add(new Point(prospect, k));
    }
    points.add(new Point(prospect, last));
    return points;
  }

  private List<Interval> intervals() {
    TreeSet<Double> times = new TreeSet<>();
    lineup.prospects().forEach(each -> points(each).forEach(point -> times.add(point.seconds())));
    List<Interval> intervals = new ArrayList<>();
    double before = times.first();
    double from = before;
    Prospect leader = winnerAt(from);
    for (double time : times) {
      Prospect winner = winnerAt(time);
      if (!winner.equals(leader)) {
        double change = firstWin(winner, before, time);
        intervals.add(new Interval(from, change, leader.algorithm()));
        from = change;
        leader = winner;
      }
      before = time;
    }
    intervals.add(new Interval(from, end, leader.algorithm()));
    return intervals;
  }

  /** A contestant can take the lead only as one of its runs ends. */
  private double firstWin(Prospect winner, double losing, double winning) {
    long tooFew = winner.runsIn(losing);
    long enough = winner.runsIn(winning);
    while (enough - tooFew > 1) {
      long middle = tooFew + (enough - tooFew) / 2;
      if (winnerAt(middle * winner.seconds()).equals(winner)) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return Math.max(losing, enough * winner.seconds());
  }

  private Prospect winnerAt(double seconds) {
    return requireNonNull(lineup.winner(seconds));
  }

  /** Returns, for each family, the points at which its best cost improves. */
  private Map<String, List<Point>> envelopes() {
    Map<String, List<Point>> byFamily = new TreeMap<>();
    for (Prospect prospect : lineup.prospects()) {
      byFamily
          .computeIfAbsent(Contest.family(prospect.algorithm()), absent -> new ArrayList<>())
          .addAll(points(prospect));
    }
    byFamily.replaceAll((family, points) -> improvements(points));
    return byFamily;
  }

  private static List<Point> improvements(List<Point> points) {
    List<Point> kept = new ArrayList<>();
    for (Point point :
        points.stream().sorted(Comparator.comparingDouble(Point::seconds)).toList()) {
      if (kept.isEmpty() || point.cost() < kept.get(kept.size() - 1).cost()) {
        kept.add(point);
      }
    }
    return kept;
  }

  private Chart costChart() {
    Chart chart = new Chart(title("Result against time"), "time allowed τ (seconds)", COST_AXIS);
    Palette palette = Palette.of(contest.algorithms());
    Map<String, List<Point>> envelopes = envelopes();
    envelopes.forEach(
        (family, points) -> {
          Series series = chart.series(family, palette.color(family), Style.STEPS);
          points.forEach(point -> series.add(point.seconds(), contest.signed(point.cost())));
          series.add(end, contest.signed(points.get(points.size() - 1).cost()));
        });
    double bestSeen =
        lineup.prospects().stream().mapToDouble(Prospect::bestSeen).min().orElseThrow();
    chart
        .series("best seen", Color.GRAY, Style.DASHED)
        .add(lineup.prospects().get(0).seconds(), contest.signed(bestSeen))
        .add(end, contest.signed(bestSeen));
    markLeads(chart, palette);
    double first = winnerAt(lineup.prospects().get(0).seconds()).cost(1);
    return bestSeen > 0 && first > WIDE_RATIO * bestSeen && model != Model.GAUSSIAN
        ? chart.logX().logY()
        : chart.logX();
  }

  private void markLeads(Chart chart, Palette palette) {
    Map<String, Series> leads = new TreeMap<>();
    String leader = "";
    for (Interval interval : intervals()) {
      String family = Contest.family(interval.algorithm());
      if (!family.equals(leader)) {
        Prospect winner = winnerAt(interval.fromSeconds());
        long k = winner.runsIn(interval.fromSeconds());
        leads
            .computeIfAbsent(
                family,
                name -> chart.series(name + " wins from here", palette.color(name), Style.POINTS))
            .add(interval.fromSeconds(), contest.signed(winner.cost(k)), winner.error(k));
      }
      leader = family;
    }
  }

  private Chart timeChart() {
    Chart chart =
        new Chart(title("Time to reach a target"), "target for C*", "time needed (seconds)");
    Palette palette = Palette.of(contest.algorithms());
    envelopes()
        .forEach(
            (family, points) -> {
              Style style = points.size() == 1 ? Style.POINTS : Style.LINE;
              Series series = chart.series(family, palette.color(family), style);
              for (int i = 0; i < points.size(); i++) {
                double seconds = points.get(i).seconds();
                series.add(contest.signed(points.get(Math.max(0, i - 1)).cost()), seconds);
                series.add(contest.signed(points.get(i).cost()), seconds);
              }
            });
    return chart.logY();
  }

  private String title(String subject) {
    boolean extrapolated = lineup.prospects().stream().anyMatch(Prospect::isExtrapolated);
    return subject
        + " at N = "
        + lineup.size()
        + ": "
        + model.label()
        + (extrapolated ? ", extrapolated" : "");
  }

  private void writeTable(Path file) throws IOException {
    CsvWriter.write(
        file,
        List.of(
            "algorithm",
            "k",
            "seconds",
            "expected_cut",
            "error",
            "beyond_sample",
            "below_best_seen"),
        csv -> {
          for (Prospect prospect : lineup.prospects()) {
            for (Point point : points(prospect)) {
              csv.row(
                  prospect.algorithm(),
                  point.k(),
                  Digits.round(point.seconds(), 12),
                  Digits.round(contest.signed(point.cost()), 12),
                  Digits.round(prospect.error(point.k()), 3),
                  prospect.isBeyondSample(point.k()),
                  prospect.isBelowBestSeen(point.k()));
            }
          }
        });
  }
}
