package org.cutrank.rank.model;

import static org.cutrank.rank.model.RankVerdict.DECIDED;
import static org.cutrank.rank.model.RankVerdict.UNDECIDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutrank.rank.model.Ranking.Entry;
import org.cutrank.rank.model.Ranking.LeftOut;
import org.cutrank.support.Numbers;
import org.jspecify.annotations.Nullable;

/** The contestants at one size under one model, ready to be ranked at any time. */
public final class SizeRanker {

  private static final int MOST_ADVICE = 3;

  private final Ranker ranker;
  private final Ranges ranges;
  private final int size;
  private final List<BestOfKCurve> curves;
  private final List<LeftOut> absent;
  private final double tolerance;
  private final Map<String, LeftOut> unfinished = new HashMap<>();

  SizeRanker(Ranker ranker, int size, List<BestOfKCurve> curves, List<LeftOut> absent) {
    this.ranker = ranker;
    this.ranges = new Ranges(ranker, size);
    this.size = size;
    this.curves =
        curves.stream()
            .sorted(
                Comparator.comparingDouble(BestOfKCurve::seconds)
                    .thenComparing(BestOfKCurve::algorithm))
            .toList();
    this.absent = absent;
    this.tolerance = curves.stream().mapToDouble(BestOfKCurve::tolerance).min().orElse(0);
  }

  public int size() {
    return size;
  }

  public String family(BestOfKCurve curve) {
    return ranker.family(curve.algorithm());
  }

  /** Returns the contestants, fastest first. */
  public List<BestOfKCurve> curves() {
    return curves;
  }

  /**
   * Returns the winner of {@link #rank}, or null, without the cost of resampling. Of equal costs
   * the faster contestant's wins: it has more runs in hand.
   */
  public @Nullable BestOfKCurve winner(double budgetSeconds) {
    BestOfKCurve best = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (BestOfKCurve curve : curves) {
      double score = curve.score(budgetSeconds);
      if (score < lowest - tolerance) {
        best = curve;
        lowest = score;
      }
    }
    return best;
  }

  /** Ranks one of many times. The default model reads it between nearby knots. */
  public Ranking rank(double budgetSeconds) {
    return rank(budgetSeconds, false);
  }

  Ranking rank(double budgetSeconds, boolean exact) {
    List<Forecast> all =
        curves.stream().map(curve -> curve.forecast(budgetSeconds, exact)).toList();
    List<LeftOut> leftOut = new ArrayList<>(absent);
    all.stream()
        .filter(each -> each.finishes() == 0)
        .forEach(each -> leftOut.add(unfinished(each.curve())));
    List<Forecast> order = order(all);
    int instances = curves.stream().mapToInt(BestOfKCurve::instances).max().orElse(0);
    if (order.isEmpty()) {
      return new Ranking(
          size,
          budgetSeconds,
          List.of(),
          UNDECIDED,
          UNDECIDED,
          List.of(),
          Double.NaN,
          leftOut,
          instances,
          "allow more time, as no run finishes");
    }
    Forecast first = order.get(0);
    RankVerdict alone = first.usuallyFinishes() ? DECIDED : UNDECIDED;
    RankVerdict verdict = alone;
    RankVerdict familyVerdict = alone;
    Set<String> advice =
        new LinkedHashSet<>(
            first.usuallyFinishes() ? List.of() : List.of(Lead.allowMoreTime(first)));
    List<String> tiedFamilies = new ArrayList<>();
    WinShares shares = new WinShares(all, tolerance);
    List<Entry> entries = new ArrayList<>();
    for (Forecast rival : order.subList(1, order.size())) {
      Lead lead = ranges.lead(first, rival);
      RankVerdict own = lead.verdict();
      verdict = verdict.and(own);
      if (own == UNDECIDED && advice.size() < (exact ? MOST_ADVICE : 1)) {
        advice.add(lead.advice());
      }
      String family = family(rival.curve());
      RankVerdict byFamily =
          own == DECIDED || family.equals(family(first.curve()))
              ? DECIDED
              : familyAgainst(order, rival, own);
      familyVerdict = familyVerdict.and(byFamily);
      if (byFamily != DECIDED && !tiedFamilies.contains(family)) {
        tiedFamilies.add(family);
      }
      entries.add(
          ranges.entry(
              rival,
              own,
              shares,
              rival.curve() instanceof PaperCurve ? shares.ties(rival, first) : own != DECIDED));
    }
    entries.add(0, ranges.entry(first, verdict, shares, entries.stream().anyMatch(Entry::tied)));
    return new Ranking(
        size,
        budgetSeconds,
        List.copyOf(entries),
        verdict,
        familyVerdict,
        List.copyOf(tiedFamilies),
        leadOverNextFamily(order),
        List.copyOf(leftOut),
        instances,
        String.join("; and ", advice));
  }

  private LeftOut unfinished(BestOfKCurve curve) {
    return unfinished.computeIfAbsent(
        curve.algorithm(),
        name ->
            new LeftOut(
                name, "no valid run ends in time; a run takes " + Numbers.time(curve.seconds())));
  }

  /** Those that usually finish come first, by cost; the others follow by their chance. */
  private List<Forecast> order(List<Forecast> all) {
    Forecast winner = null;
    for (Forecast each : all) {
      if (each.usuallyFinishes() && (winner == null || each.score() < winner.score() - tolerance)) {
        winner = each;
      }
    }
    BestOfKCurve first = winner == null ? null : winner.curve();
    return all.stream()
        .filter(each -> each.finishes() > 0)
        .sorted(
            Comparator.comparing((Forecast each) -> !each.curve().equals(first))
                .thenComparingDouble(each -> -Math.min(each.finishes(), Ranking.USUALLY))
                .thenComparingDouble(Forecast::score))
        .toList();
  }

  /** Another effort of the first's family may beat a rival that the first itself does not. */
  private RankVerdict familyAgainst(List<Forecast> order, Forecast rival, RankVerdict ofFirst) {
    String family = family(order.get(0).curve());
    return order.stream()
            .skip(1)
            .anyMatch(
                each ->
                    family(each.curve()).equals(family)
                        && each.score() < rival.score()
                        && ranges.lead(each, rival).verdict() == DECIDED)
        ? DECIDED
        : ofFirst;
  }

  private double leadOverNextFamily(List<Forecast> order) {
    Forecast first = order.get(0);
    return order.stream()
        .filter(
            each -> each.usuallyFinishes() && !family(each.curve()).equals(family(first.curve())))
        .mapToDouble(
            next ->
                next.score() <= first.score()
                    ? 0
                    : (next.score() - first.score()) / Math.abs(first.score()))
        .findFirst()
        .orElse(Double.NaN);
  }
}
