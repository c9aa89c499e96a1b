package org.cutrank.diagram;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cutrank.diagram.CostCurves.Interval;
import org.cutrank.ranking.Lineup;
import org.cutrank.ranking.Prospect;

/** Follows a lineup from its first finished run to 100 runs of its slowest contestant. */
final class Timeline {
  private static final double TIMES_THE_SLOWEST = 100;
  private static final double K_RATIO = 1.05;

  final double end;
  private final Lineup lineup;

  record Point(Prospect prospect, long k) {
    double seconds() {
      return k * prospect.seconds();
    }

    double cost() {
      return prospect.cost(k);
    }
  }

  Timeline(Lineup lineup) {
    this.lineup = lineup;
    List<Prospect> fastestFirst = lineup.prospects();
    this.end = TIMES_THE_SLOWEST * fastestFirst.get(fastestFirst.size() - 1).seconds();
  }

  /** Returns every small k, and then steps of 5%. */
  List<Point> points(Prospect prospect) {
    List<Point> points = new ArrayList<>();
    long last = prospect.runsIn(end);
    for (long k = 1; k < last; k = Math.max(k + 1, (long) (k * K_RATIO))) {
      points.add(new Point(prospect, k));
    }
    points.add(new Point(prospect, last));
    return points;
  }

  List<Interval> intervals() {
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

  Prospect winnerAt(double seconds) {
    return requireNonNull(lineup.winner(seconds));
  }

  /** Returns, for each family, the points at which its best cost improves. */
  Map<String, List<Point>> envelopes() {
    Map<String, List<Point>> byFamily = new TreeMap<>();
    for (Prospect prospect : lineup.prospects()) {
      byFamily
          .computeIfAbsent(prospect.family(), absent -> new ArrayList<>())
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
}
