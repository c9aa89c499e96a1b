package org.cutrank.rank.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Numbers;
import org.cutrank.support.Words;

/** What would decide a ranking: the runs of each, if more would help, on so many instances. */
public record Remedy(String text, Map<String, Long> runs, int instances) {
  static final Remedy NONE = new Remedy("");

  /** A sample this many times as large is out of the question. */
  private static final double MAX_GROWTH = 1000;

  Remedy(String text, Object... values) {
    this(Words.format(text, values), Map.of(), 0);
  }

  static Remedy of(List<Forecast> order, SizeRivalry rivalry, Regrets regrets, int first) {
    int rival = regrets.worstRival(first);
    boolean seldom = regrets.finishesTooSeldom(first, rival);
    if (seldom || (rival < first && regrets.finishesTooSeldom(rival, first))) {
      Forecast unsure = order.get(seldom ? first : rival);
      String chance = Numbers.percent(unsure.finishes(), 0);
      return new Remedy(
          "allow more time, as %s has a result in only %s of cases", unsure.algorithm(), chance);
    }
    return of(order.get(first), order.get(rival), rivalry.asTimed(first, rival));
  }

  /** Goes by the largest doubt in the first's difference from its worst rival. */
  private static Remedy of(Forecast first, Forecast rival, Difference asTimed) {
    Ranker ranker = first.curve().ranker;
    int size = first.curve().size;
    double margin = ranker.margin();
    String names = first.algorithm() + " and " + rival.algorithm();
    // The noise must fit between the measured difference and the margin, on one side or the other.
    double room = Math.max(margin - asTimed.measured(), asTimed.measured() + margin);
    double growth = Math.max(1, Math.pow(asTimed.noise() / room, 2));
    int instances =
        (int) Math.ceil(Math.max(1, asTimed.instances()) * (growth < MAX_GROWTH ? growth : 1));
    Map<String, Long> runs = new TreeMap<>();
    boolean sampledHere = first.curve().reliance == 0;
    for (Forecast each : List.of(first, rival)) {
      Sample nearest = ranker.runs().nearest(each.algorithm(), size);
      int lastGraph = Math.max(0, Math.min(asTimed.instances(), nearest.graphs()) - 1);
      runs.put(each.algorithm(), Math.min(each.k(), nearest.attempts(lastGraph)));
      sampledHere &= nearest.size() == size;
    }
    if (asTimed.upper() < 0) {
      return new Remedy("time %s more precisely", names);
    } else if (asTimed.tail() > Math.max(margin, Math.min(room, asTimed.noise()))) {
      String count = Numbers.significant((double) rival.k(), 2);
      String text =
          "make up to %s runs of %s on some instances".formatted(count, rival.algorithm());
      runs.put(rival.algorithm(), rival.k());
      return new Remedy(text, runs, instances);
    } else if (!sampledHere) {
      return new Remedy(
          "sample %s on several instances of this size".formatted(names), runs, instances);
    } else if (Double.isInfinite(asTimed.noise())) {
      return new Remedy("make several runs of %s on the same instances", names);
    } else if (!(growth < MAX_GROWTH)) {
      return new Remedy("widen --margin, as %s are too close for any likely sample", names);
    }
    double factor = Math.max(2, growth);
    if (asTimed.instances() == 1) {
      return new Remedy(
          "make about %s times as many runs of %s", Numbers.significant(factor, 2), names);
    }
    int needed = (int) Numbers.round(Math.ceil(factor * asTimed.instances()), 2);
    String text = "sample %s alike on about %d instances, not %d";
    return new Remedy(text.formatted(names, needed, asTimed.instances()), runs, needed);
  }
}
