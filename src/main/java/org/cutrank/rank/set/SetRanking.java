package org.cutrank.rank.set;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranking;
import org.cutrank.rank.model.Ranking.LeftOut;
import org.cutrank.support.Numbers;

/**
 * The contestants of a set at one τ, best first.
 *
 * @param pairs the first against each of the others, in their order
 */
public record SetRanking(
    double budget,
    List<SetStanding> standings,
    List<PairedComparison> pairs,
    RankVerdict verdict,
    List<LeftOut> leftOut) {
  static final double RANGE = 0.95;

  /** Those that solve this share of the most that any solves are ordered by cost. */
  private static final double NEARLY_AS_MANY = 0.9;

  /**
   * One contestant's standing.
   *
   * @param ratio the geometric mean over the instances that it solves, and that have ratios
   * @param low with {@code high}, a 95% range
   * @param finishes the chance that a valid run ends in time, over the instances it was run on
   * @param k the runs that end in time on the median solved instance
   * @param beyondSample the solved instances on which more runs fit than were made
   */
  public record SetStanding(
      String algorithm,
      double ratio,
      double low,
      double high,
      double error,
      double finishes,
      int solved,
      int attempted,
      long k,
      int beyondSample) {
    public double solvedShare() {
      return (double) solved / attempted;
    }
  }

  public static SetRanking of(BenchmarkSet set, SetResults results) {
    List<SetStanding> standings = new ArrayList<>();
    List<LeftOut> leftOut = new ArrayList<>();
    Map<String, String> failed = set.dataset().remarks().leftOut();
    failed.forEach((name, reason) -> leftOut.add(new LeftOut(name, reason)));
    leftOut.removeIf(out -> set.dataset().runs().algorithms().contains(out.algorithm()));
    for (String algorithm : set.algorithms()) {
      List<InstanceResult> own =
          results.of(algorithm).stream().filter(InstanceResult::wasRun).toList();
      if (own.stream().anyMatch(InstanceResult::isSolved)) {
        standings.add(standing(set, algorithm, own));
      } else {
        leftOut.add(new LeftOut(algorithm, failed.getOrDefault(algorithm, reason(own))));
      }
    }
    sort(standings, results);
    List<PairedComparison> pairs = new ArrayList<>();
    for (int i = 1; i < standings.size(); i++) {
      String other = standings.get(i).algorithm();
      List<InstanceResult> firsts = results.of(standings.get(0).algorithm());
      pairs.add(PairedComparison.of(firsts, other, results.of(other), set.options().margin()));
    }
    boolean usually = !standings.isEmpty() && standings.get(0).solvedShare() >= Ranking.USUALLY;
    RankVerdict verdict =
        usually
            ? pairs.stream()
                .map(PairedComparison::verdict)
                .reduce(RankVerdict.DECIDED, RankVerdict::and)
            : RankVerdict.UNDECIDED;
    return new SetRanking(results.budget(), standings, pairs, verdict, leftOut);
  }

  private static SetStanding standing(
      BenchmarkSet set, String algorithm, List<InstanceResult> own) {
    MeanOfInstances loss = new MeanOfInstances();
    own.stream()
        .filter(InstanceResult::hasRatio)
        .forEach(each -> loss.add(each.loss(), each.low(), each.high(), each.error()));
    List<InstanceResult> solved = own.stream().filter(InstanceResult::isSolved).toList();
    double ratio = set.ratio(loss.mean());
    // Student's range is even on both sides, but no instance lies far below its best known cost.
    double least =
        set.options().baseline() == null
            ? Math.min(0, loss.mean()) - loss.mostGain(RANGE)
            : Double.NEGATIVE_INFINITY;
    double hopeful = set.ratio(Math.max(least, loss.low(RANGE)));
    double cautious = set.ratio(loss.high(RANGE));
    return new SetStanding(
        algorithm,
        ratio,
        Math.min(hopeful, cautious),
        Math.max(hopeful, cautious),
        ratio * loss.error(),
        finishes(own),
        solved.size(),
        own.size(),
        solved.stream().mapToLong(InstanceResult::k).sorted().toArray()[solved.size() / 2],
        (int) solved.stream().filter(InstanceResult::beyondSample).count());
  }

  private static double finishes(List<InstanceResult> own) {
    return own.stream().mapToDouble(InstanceResult::finishes).average().orElse(0);
  }

  private static String reason(List<InstanceResult> own) {
    return finishes(own) == 0
        ? "no valid run ends in time on any instance"
        : "it usually has no result on any instance; the chance of one is "
            + Numbers.percent(finishes(own));
  }

  /**
   * Solving comes first. Then each is measured against the others that solve the same instances, so
   * that failing on the hard ones earns nothing. If all solve the same, that is the means' order.
   */
  private static void sort(List<SetStanding> standings, SetResults results) {
    double enough =
        NEARLY_AS_MANY * standings.stream().mapToInt(SetStanding::solved).max().orElse(0);
    List<String> reliable =
        standings.stream().filter(s -> s.solved() >= enough).map(SetStanding::algorithm).toList();
    double[] sums = new double[results.instances()];
    int[] counts = new int[sums.length];
    for (String algorithm : reliable) {
      List<InstanceResult> own = results.of(algorithm);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += own.get(i).hasRatio() ? own.get(i).loss() : 0;
        counts[i] += own.get(i).hasRatio() ? 1 : 0;
      }
    }
    Map<String, Double> excess = new HashMap<>();
    for (SetStanding standing : standings) {
      List<InstanceResult> own = results.of(standing.algorithm());
      excess.put(
          standing.algorithm(),
          IntStream.range(0, sums.length)
              .filter(i -> own.get(i).hasRatio() && counts[i] > 0)
              .mapToDouble(i -> own.get(i).loss() - sums[i] / counts[i])
              .average()
              .orElse(Double.POSITIVE_INFINITY));
    }
    standings.sort(
        Comparator.comparingDouble((SetStanding s) -> -Math.min(enough, s.solved()))
            .thenComparingDouble(s -> Math.rint(1e12 * excess.getOrDefault(s.algorithm(), 0.0)))
            .thenComparingDouble(s -> -s.finishes())
            .thenComparingLong(s -> -s.k()));
  }

  /** Returns the others that the first is not shown to beat. */
  public List<String> unbeaten() {
    return pairs.stream()
        .filter(pair -> pair.verdict() != RankVerdict.DECIDED)
        .map(PairedComparison::other)
        .toList();
  }
}
