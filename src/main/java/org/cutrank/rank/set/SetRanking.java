package org.cutrank.rank.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranking.LeftOut;
import org.cutrank.rank.model.Regrets;
import org.cutrank.support.Numbers;
import org.cutrank.support.Quantiles;

/**
 * The contestants of a set at one τ. A safe one comes first, and then the best measured.
 *
 * @param pairs the first against each of the others, in their order
 * @param versus the one that the options name against each of the others; else the same
 * @param measuredVerdict on the runs made, as if nobody restarted beyond them
 * @param assumesFloor whether the regrets assume that nobody can beat a best cost that three
 *     families agree on
 */
public record SetRanking(
    double budget,
    List<SetStanding> standings,
    List<PairedComparison> pairs,
    List<PairedComparison> versus,
    RankVerdict verdict,
    RankVerdict measuredVerdict,
    List<LeftOut> leftOut,
    boolean assumesFloor) {
  static final double RANGE = 0.95;

  /** Those that solve this share of the most that any solves are ordered by cost. */
  private static final double NEARLY_AS_MANY = 0.9;

  /**
   * One contestant's standing.
   *
   * @param ratio the measured geometric mean over the instances that it solves, and that have
   *     ratios
   * @param low with {@code high}, a 95% range, which allows for what further restarts might gain
   * @param finishes the chance that a valid run ends in time, over the instances it was run on
   * @param k the runs that end in time on the median solved instance
   * @param beyondSample the solved instances on which more runs fit than were made
   * @param regret the most that it may be worse than the best, as a share; infinite where the runs
   *     give no bound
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
      int beyondSample,
      double regret,
      boolean safe) {
    public double solvedShare() {
      return (double) solved / attempted;
    }
  }

  public static SetRanking of(BenchmarkSet set, SetResults results) {
    List<String> order = new ArrayList<>();
    List<LeftOut> leftOut = new ArrayList<>();
    Map<String, String> failed = set.dataset().remarks().leftOut();
    failed.forEach((name, reason) -> leftOut.add(new LeftOut(name, reason)));
    leftOut.removeIf(out -> set.dataset().runs().algorithms().contains(out.algorithm()));
    for (String algorithm : set.algorithms()) {
      if (solved(results.of(algorithm)) > 0) {
        order.add(algorithm);
      } else {
        leftOut.add(
            new LeftOut(algorithm, failed.getOrDefault(algorithm, reason(results.of(algorithm)))));
      }
    }
    if (order.isEmpty()) {
      RankVerdict open = RankVerdict.UNDECIDED;
      return new SetRanking(
          results.budget(), List.of(), List.of(), List.of(), open, open, leftOut, false);
    }
    sort(order, results);
    SetRivalry rivalry =
        new SetRivalry(
            order.stream().map(results::of).toList(),
            order.stream().map(name -> set.evidence(name, results.of(name))).toList());
    Regrets regrets = new Regrets(order.size(), rivalry, set.options().margin());
    Regrets measured = new Regrets(order.size(), rivalry.measured(), set.options().margin());
    int first = regrets.isSafe(regrets.first()) ? regrets.first() : measured.first();
    List<SetStanding> standings = new ArrayList<>();

    for (int each = 0; each < order.size(); each++) {
      String name = order.get(each);
      standings.add(
          each == first ? 0 : each,
          standing(set, name, results.of(name), regrets.of(each), regrets.isSafe(each)));
    }
    IntFunction<List<PairedComparison>> pairsOf =
        own ->
            IntStream.range(0, order.size())
                .filter(each -> own >= 0 && each != own)
                .mapToObj(
                    each ->
                        PairedComparison.of(
                            set.instances(),
                            results.of(order.get(own)),
                            order.get(each),
                            results.of(order.get(each)),
                            verdict(regrets, own, each, first),
                            verdict(measured, own, each, first)))
                .toList();
    List<PairedComparison> pairs = pairsOf.apply(first);
    String named = set.options().versus();
    List<PairedComparison> versus = named == null ? pairs : pairsOf.apply(order.indexOf(named));
    boolean assumes =
        standings.stream()
            .anyMatch(each -> each.beyondSample > 0 && set.assumesFloor(each.algorithm));
    return new SetRanking(
        results.budget(),
        standings,
        pairs,
        versus,
        regrets.verdict(first),
        measured.verdict(first),
        leftOut,
        assumes);
  }

  /** A pair without the first is also decided where the other one is better. */
  private static RankVerdict verdict(Regrets regrets, int own, int other, int first) {
    RankVerdict verdict = regrets.verdict(own, other);
    return verdict == RankVerdict.UNDECIDED && own != first ? regrets.verdict(other, own) : verdict;
  }

  private static SetStanding standing(
      BenchmarkSet set, String algorithm, List<InstanceResult> own, double regret, boolean safe) {
    MeanOfInstances loss = new MeanOfInstances();
    IntStream.range(0, own.size())
        .filter(i -> set.instances().get(i).hasRatios())
        .mapToObj(own::get)
        .filter(InstanceResult::isSolved)
        .forEach(each -> loss.add(each.loss(), each.low(), each.loss(), each.error()));
    List<InstanceResult> solved = own.stream().filter(InstanceResult::isSolved).toList();
    double ratio = set.ratio(loss.mean());
    // Student's range is even on both sides, but no instance lies far below its best known cost.
    double least =
        set.options().baseline() == null ? -loss.mostGain(RANGE) : Double.NEGATIVE_INFINITY;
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
        attempted(own),
        medianK(own),
        (int) solved.stream().filter(InstanceResult::beyondSample).count(),
        regret,
        safe);
  }

  private static int solved(List<InstanceResult> own) {
    return (int) own.stream().filter(InstanceResult::isSolved).count();
  }

  private static int attempted(List<InstanceResult> own) {
    return (int) own.stream().filter(InstanceResult::wasRun).count();
  }

  private static double finishes(List<InstanceResult> own) {
    return own.stream()
        .filter(InstanceResult::wasRun)
        .mapToDouble(InstanceResult::finishes)
        .average()
        .orElse(0);
  }

  private static long medianK(List<InstanceResult> own) {
    return Math.round(
        Quantiles.median(
            own.stream()
                .filter(InstanceResult::isSolved)
                .mapToDouble(InstanceResult::k)
                .toArray()));
  }

  private static String reason(List<InstanceResult> own) {
    return finishes(own) == 0
        ? "no valid run ends in time on any instance"
        : "it usually has no result on any instance; the chance of one is "
            + Numbers.percent(finishes(own));
  }

  /**
   * Solving comes first. A missing row is no failure, as long as a contestant was run on half of
   * the set. Then each is measured against the others that solve the same instances, so that
   * failing on the hard ones earns nothing. If all solve the same, that is the means' order.
   */
  private static void sort(List<String> names, SetResults results) {
    ToDoubleFunction<String> share =
        name ->
            solved(results.of(name))
                / Math.max(attempted(results.of(name)), results.instances() / 2.0);
    double enough = NEARLY_AS_MANY * names.stream().mapToDouble(share).max().orElse(0);
    double[] levels = new double[results.instances()];
    List<String> reliable =
        names.stream().filter(name -> share.applyAsDouble(name) >= enough).toList();
    Arrays.setAll(
        levels,
        i ->
            reliable.stream()
                .map(name -> results.of(name).get(i))
                .filter(InstanceResult::isSolved)
                .mapToDouble(InstanceResult::loss)
                .average()
                .orElse(Double.NaN));
    Map<String, Double> excess = new HashMap<>();
    for (String name : names) {
      List<InstanceResult> own = results.of(name);
      excess.put(
          name,
          IntStream.range(0, levels.length)
              .filter(i -> own.get(i).isSolved())
              .mapToDouble(i -> own.get(i).loss() - levels[i])
              .filter(Double::isFinite)
              .average()
              .orElse(Double.POSITIVE_INFINITY));
    }
    names.sort(
        Comparator.comparingDouble((String name) -> -Math.min(enough, share.applyAsDouble(name)))
            .thenComparingDouble(name -> Math.rint(1e12 * excess.getOrDefault(name, 0.0)))
            .thenComparingDouble(name -> -finishes(results.of(name)))
            .thenComparingLong(name -> -medianK(results.of(name))));
  }

  public SetStanding first() {
    return standings.get(0);
  }

  /** Returns the others that the first is not shown to beat. */
  public List<String> unbeaten() {
    return pairs.stream()
        .filter(pair -> pair.verdict() != RankVerdict.DECIDED)
        .map(PairedComparison::other)
        .toList();
  }
}
