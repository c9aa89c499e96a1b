package org.cutrank.present.diagram;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cutrank.present.diagram.CostCurves.Interval;
import org.cutrank.rank.model.BestOfKCurve;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.SizeRanker;
import org.cutrank.support.Numbers;

/** Follows the contestants at one size from the first finished run to 100 runs of the slowest. */
public final class WinnersOverTime {
  private static final double TIMES_THE_SLOWEST = 100;
  private static final double K_RATIO = 1.05;

  private static final int STEPS_PER_DECADE = 20;

  /** A stretch of fewer steps, a factor of 1.8 in time, is passed over. */
  private static final int SHORTEST_STRETCH = 5;

  /** From this time until the next stretch, a family is the decided winner, or none is. */
  record Stretch(double fromSeconds, RankVerdict verdict, String family) {
    String text() {
      return verdict == RankVerdict.DECIDED ? family : verdict.id();
    }
  }

  final double end;
  private final SizeRanker atSize;

  record TimePoint(BestOfKCurve curve, long k) {
    double seconds() {
      return k * curve.seconds();
    }

    double cost() {
      return curve.cost(k);
    }
  }

  public WinnersOverTime(SizeRanker atSize) {
    this.atSize = atSize;
    List<BestOfKCurve> fastestFirst = atSize.curves();
    this.end = TIMES_THE_SLOWEST * fastestFirst.get(fastestFirst.size() - 1).seconds();
  }

  /** Returns every small k, and then steps of 5%. */
  List<TimePoint> points(BestOfKCurve curve) {
    List<TimePoint> points = new ArrayList<>();
    long last = curve.runsIn(end);
    for (long k = 1; k < last; k = Math.max(k + 1, (long) (k * K_RATIO))) {
      points.add(new TimePoint(curve, k));
    }
    points.add(new TimePoint(curve, last));
    points.removeIf(point -> curve.finishes(point.seconds()) < Ranking.USUALLY);
    return points;
  }

  /** Returns a line such as "kl, then clo from 700 µs, undecided from 300 ms". */
  public String summary() {
    List<Stretch> stretches = stretches();
    return stretches.isEmpty()
        ? "no run is likely to finish"
        : stretches.get(0).text()
            + (stretches.size() == 1
                ? ""
                : stretches.stream()
                    .skip(1)
                    .map(
                        next ->
                            next.text()
                                + " from "
                                + Numbers.time(Numbers.round(next.fromSeconds(), 2)))
                    .collect(joining(", ", ", then ", "")));
  }

  List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    List<Stretch> alike = new ArrayList<>();
    for (double time = atSize.curves().get(0).seconds();
        time <= end;
        time *= Math.pow(10, 1.0 / STEPS_PER_DECADE)) {
      Ranking ranking = atSize.rank(time);
      if (ranking.winner().isPresent()) {
        Stretch here =
            new Stretch(time, ranking.familyVerdict(), ranking.entries().get(0).family());
        alike.removeIf(earlier -> !earlier.text().equals(here.text()));
        alike.add(here);
        if (alike.size() == SHORTEST_STRETCH
            && (stretches.isEmpty()
                || !stretches.get(stretches.size() - 1).text().equals(here.text()))) {
          stretches.add(alike.get(0));
        }
      }
    }
    return stretches;
  }

  List<Interval> intervals() {
    TreeSet<Double> times = new TreeSet<>();
    atSize.curves().forEach(each -> points(each).forEach(point -> times.add(point.seconds())));
    List<Interval> intervals = new ArrayList<>();
    times.removeIf(time -> atSize.winner(time) == null);
    if (times.isEmpty()) {
      return intervals;
    }
    double before = times.first();
    double from = before;
    BestOfKCurve leader = winnerAt(from);
    for (double time : times) {
      BestOfKCurve winner = winnerAt(time);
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

  /** Finds the change to within one of the new winner's runs. */
  private double firstWin(BestOfKCurve winner, double losing, double winning) {
    long tooFew = winner.runsIn(losing);
    long enough = winner.runsIn(winning);
    while (enough - tooFew > 1) {
      long middle = tooFew + (enough - tooFew) / 2;
      if (winner.equals(atSize.winner(middle * winner.seconds()))) {
        enough = middle;
      } else {
        tooFew = middle;
      }
    }
    return Math.min(winning, Math.max(losing, enough * winner.seconds()));
  }

  private BestOfKCurve winnerAt(double seconds) {
    return requireNonNull(atSize.winner(seconds));
  }

  /** Returns, for each family, the points at which its best cost improves. */
  Map<String, List<TimePoint>> envelopes() {
    Map<String, List<TimePoint>> byFamily = new TreeMap<>();
    for (BestOfKCurve curve : atSize.curves()) {
      byFamily
          .computeIfAbsent(atSize.family(curve), absent -> new ArrayList<>())
          .addAll(points(curve));
    }
    byFamily.replaceAll((family, points) -> improvements(points));
    byFamily.values().removeIf(List::isEmpty);
    return byFamily;
  }

  private static List<TimePoint> improvements(List<TimePoint> points) {
    List<TimePoint> kept = new ArrayList<>();
    for (TimePoint point :
        points.stream().sorted(Comparator.comparingDouble(TimePoint::seconds)).toList()) {
      if (kept.isEmpty() || point.cost() < kept.get(kept.size() - 1).cost()) {
        kept.add(point);
      }
    }
    return kept;
  }
}
