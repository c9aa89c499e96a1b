package org.cutrank.rank.model;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.cutrank.support.Numbers;
import org.cutrank.support.Words;

/**
 * What would decide an open ranking.
 *
 * @param runs the runs that each contestant needs on an instance; empty if more runs would not help
 * @param instances the instances that those runs need
 */
public record Remedy(String text, Map<String, Long> runs, int instances) {
  static final Remedy NONE = new Remedy("");

  /** A sample this many times as large is out of the question. */
  private static final double MAX_GROWTH = 1000;

  Remedy(String text, Object... values) {
    this(Words.format(text, values), Map.of(), 0);
  }

  static Remedy moreTime(Forecast unsure) {
    return new Remedy(
        "allow more time, as %s has a result in only %s of cases",
        unsure.curve().algorithm(), Numbers.percent(unsure.finishes(), 0));
  }

  /**
   * Goes by the largest doubt in the first's difference from the rival to which it may lose most.
   */
  static Remedy of(
      Forecast first,
      Forecast rival,
      Difference asTimed,
      double margin,
      boolean sampledHere,
      ToLongFunction<Forecast> runsMade) {
    String names = first.curve().algorithm() + " and " + rival.curve().algorithm();
    // The noise must fit between the measured difference and the margin, on one side or the other.
    double room = Math.max(margin - asTimed.measured(), asTimed.measured() + margin);
    double growth = Math.max(1, Math.pow(asTimed.noise() / room, 2));
    int instances =
        (int) Math.ceil(Math.max(1, asTimed.instances()) * (growth < MAX_GROWTH ? growth : 1));
    Map<String, Long> runs = new TreeMap<>();
    for (Forecast each : List.of(first, rival)) {
      runs.put(each.curve().algorithm(), Math.min(each.k(), runsMade.applyAsLong(each)));
    }
    if (asTimed.upper() < 0) {
      return new Remedy("time %s more precisely", names);
    } else if (asTimed.tail() > Math.max(margin, Math.min(room, asTimed.noise()))) {
      String text =
          "make up to %s runs of %s on some instances"
              .formatted(Numbers.significant((double) rival.k(), 2), rival.curve().algorithm());
      runs.put(rival.curve().algorithm(), rival.k());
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
    return new Remedy(
        "sample %s alike on about %d instances, not %d"
            .formatted(names, needed, asTimed.instances()),
        runs,
        needed);
  }
}
