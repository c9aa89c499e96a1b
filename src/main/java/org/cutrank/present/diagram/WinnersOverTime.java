package org.cutrank.present.diagram;

import static org.cutrank.rank.model.RankVerdict.LEVEL;
import static org.cutrank.rank.model.Regrets.MIN_FINISH_PROBABILITY;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutrank.rank.model.BestOfKCurve;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Ranking.Prospect;
import org.cutrank.rank.model.SizeRanker;
import org.cutrank.rank.model.TimeToTarget;
import org.cutrank.rank.stats.Sweep;
import org.cutrank.support.Numbers;

/** Follows the contestants at one size from the first finished run to 100 runs of the slowest. */
public final class WinnersOverTime {
  private static final double TIMES_THE_SLOWEST = 100;
  private static final double K_RATIO = 1.05;

  /** A summary passes over a stretch that spans a smaller factor in time. */
  private static final double MIN_SUMMARY_SPAN = 1.8;

  final double end;
  private final SizeRanker atSize;

  /** At each time that ends one of anybody's {@link #runCounts}, if any then usually finishes. */
  final Sweep<Ranking> sweep;

  /** A time in which one contestant comes first, or several are level. */
  public record Interval(double fromSeconds, double toSeconds, Prospect atFirst, Ranking midway) {
    public Entry winner() {
      return midway.entries().get(0);
    }

    public String algorithm() {
      return winner().algorithm();
    }
  }

  public WinnersOverTime(SizeRanker atSize) {
    this.atSize = atSize;
    List<BestOfKCurve> fastestFirst = atSize.curves();
    end = TIMES_THE_SLOWEST * fastestFirst.get(fastestFirst.size() - 1).seconds();
    TreeSet<Double> times = new TreeSet<>();
    for (BestOfKCurve curve : fastestFirst) {
      for (long k : runCounts(curve)) {
        // Another's time so near changes little, and with many contestants they would be thousands.
        Double before = times.floor(k * curve.seconds());
        if (before == null || k <= 2 || k * curve.seconds() > before * Math.sqrt(K_RATIO)) {
          times.add(k * curve.seconds());
        }
      }
    }
    Stream<Ranking> all = times.stream().map(time -> atSize.rank(time, SizeRanker.Detail.OUTLINE));
    List<Ranking> rankings = all.filter(each -> each.winner().isPresent()).toList();
    sweep = new Sweep<>(rankings.stream().map(Ranking::seconds).toList(), rankings);
  }

  /** Returns every small k, and then steps of 5%, as far as a contestant then usually finishes. */
  List<Long> runCounts(BestOfKCurve curve) {
    long last = curve.runsIn(end);
    var below = Stream.iterate(1L, k -> k < last, k -> Math.max(k + 1, (long) (k * K_RATIO)));
    Predicate<Long> usual = k -> curve.finishes(k * curve.seconds()) >= MIN_FINISH_PROBABILITY;
    return Stream.concat(below, Stream.of(last)).filter(usual).toList();
  }

  public List<Interval> intervals() {
    return intervals(at -> at.verdict() == LEVEL ? LEVEL : at.entries().get(0).algorithm());
  }

  private List<Interval> intervals(Function<Ranking, ?> key) {
    List<Interval> intervals = new ArrayList<>();
    double to = end;
    List<Sweep.Stretch<Ranking>> stretches = sweep.stretches(key);
    for (int i = stretches.size() - 1; i >= 0; i--) {
      Ranking first = stretches.get(i).values().get(0);
      int start = stretches.get(i).start();
      double from = i == 0 ? first.seconds() : firstTime(sweep.times().get(start - 1), first, key);
      intervals.add(
          0, new Interval(from, to, first.entries().get(0).own(), stretches.get(i).middle()));
      to = from;
    }
    return intervals;
  }

  /** Finds a change to within one of the new winner's runs. */
  private double firstTime(double before, Ranking after, Function<Ranking, ?> key) {
    BestOfKCurve winner = atSize.curve(after.entries().get(0).algorithm());
    long tooFew = winner.runsIn(before);
    DoublePredicate changed =
        time -> key.apply(atSize.rank(time, SizeRanker.Detail.OUTLINE)).equals(key.apply(after));
    LongToDoubleFunction time =
        more -> Math.min(after.seconds(), (tooFew + more) * winner.seconds());
    return time.applyAsDouble(TimeToTarget.fewest(more -> changed.test(time.applyAsDouble(more))));
  }

  /** Returns the long intervals with one answer: a family, level, or undecided. */
  List<Interval> answers() {
    List<Interval> answers = new ArrayList<>();
    String last = "";
    for (Interval next : intervals(WinnersOverTime::answer)) {
      if (next.toSeconds >= MIN_SUMMARY_SPAN * next.fromSeconds
          && !answer(next.midway).equals(last)) {
        last = answer(next.midway);
        answers.add(next);
      }
    }
    return answers;
  }

  static String answer(Ranking ranking) {
    return ranking.family().safe() && ranking.family().verdict() != LEVEL
        ? ranking.entries().get(0).family()
        : ranking.family().verdict().id();
  }

  /** Returns a line such as "kl, then clo from 700 µs, level from 300 ms". */
  public String summary() {
    List<String> parts = new ArrayList<>();
    for (Interval next : answers()) {
      String from = " from " + Numbers.time(Numbers.round(next.fromSeconds, 2));
      parts.add(
          (parts.size() == 1 ? "then " : "") + answer(next.midway) + (parts.isEmpty() ? "" : from));
    }
    return parts.isEmpty() ? "no run is likely to finish" : String.join(", ", parts);
  }
}
