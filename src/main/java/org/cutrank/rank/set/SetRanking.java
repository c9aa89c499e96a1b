package org.cutrank.rank.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutrank.rank.model.Floors;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Ranking.LeftOut;
import org.cutrank.rank.model.Regrets;
import org.cutrank.support.Numbers;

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
    List<ContestantResults> order = new ArrayList<>();
    List<LeftOut> leftOut = new ArrayList<>();
    Map<String, String> failed = set.dataset().remarks().leftOut();
    failed.forEach((name, reason) -> leftOut.add(new LeftOut(name, reason)));
    leftOut.removeIf(out -> set.dataset().runs().algorithms().contains(out.algorithm()));
    for (ContestantResults own : results.contestants()) {
      if (own.solved().isEmpty()) {
        leftOut.add(
            new LeftOut(own.algorithm(), failed.getOrDefault(own.algorithm(), reason(own))));
      } else {
        order.add(own);
      }
    }
    double budget = results.budget();
    if (order.isEmpty()) {
      RankVerdict open = RankVerdict.UNDECIDED;
      return new SetRanking(budget, List.of(), List.of(), List.of(), open, open, leftOut, false);
    }
    sort(order, results.instances());
    var rivalry = new SetRivalry(order, order.stream().map(ContestantResults::evidence).toList());
    Regrets regrets = new Regrets(order.size(), rivalry, set.options().margin());
    Regrets measured = new Regrets(order.size(), rivalry.measured(), set.options().margin());
    int first = regrets.isSafe(regrets.first()) ? regrets.first() : measured.first();
    List<SetStanding> standings = new ArrayList<>();
    for (int own = 0; own < order.size(); own++) {
      SetStanding standing = standing(set, order.get(own), regrets.of(own), regrets.isSafe(own));
      standings.add(own == first ? 0 : own, standing);
    }
    Pairs pairing = new Pairs(set, order, regrets, measured, first);
    List<PairedComparison> pairs = pairing.of(first);
    String named = set.options().versus();
    List<String> names = order.stream().map(ContestantResults::algorithm).toList();
    List<PairedComparison> versus = named == null ? pairs : pairing.of(names.indexOf(named));
    var beyond = standings.stream().filter(each -> each.beyondSample > 0);
    boolean assumes =
        beyond.anyMatch(each -> set.floors.of(each.algorithm) == Floors.Floor.ASSUMED);
    RankVerdict verdict = regrets.verdict(first);
    return new SetRanking(
        budget, standings, pairs, versus, verdict, measured.verdict(first), leftOut, assumes);
  }

  private record Pairs(
      BenchmarkSet set,
      List<ContestantResults> order,
      Regrets regrets,
      Regrets measured,
      int first) {
    /** Pairs one with each of the others; -1 gives none. */
    List<PairedComparison> of(int own) {
      IntStream others = IntStream.range(0, order.size()).filter(each -> own >= 0 && each != own);
      return others.mapToObj(other -> pair(own, other)).toList();
    }

    private PairedComparison pair(int own, int other) {
      RankVerdict verdict = verdict(regrets, own, other);
      RankVerdict onRuns = verdict(measured, own, other);
      return PairedComparison.of(
          set.instances(), order.get(own), order.get(other), verdict, onRuns);
    }

    /** A pair without the first is also decided where the other one is better. */
    private RankVerdict verdict(Regrets by, int own, int other) {
      RankVerdict verdict = by.verdict(own, other);
      return verdict == RankVerdict.UNDECIDED && own != first ? by.verdict(other, own) : verdict;
    }
  }

  private static SetStanding standing(
      BenchmarkSet set, ContestantResults own, double regret, boolean safe) {
    MeanOfInstances loss = new MeanOfInstances();
    for (int i = 0; i < own.all().size(); i++) {
      InstanceResult each = own.on(i);
      if (set.instances().get(i).hasRatios() && each.isSolved()) {
        loss.add(each.loss(), each.low(), each.loss(), each.error());
      }
    }
    double ratio = set.ratio(loss.mean());
    // Student's range is even on both sides, but no instance lies far below its best known cost.
    double least = set.options().baseline() == null ? -loss.mostGain() : Double.NEGATIVE_INFINITY;
    double hopeful = set.ratio(Math.max(least, loss.low()));
    double cautious = set.ratio(loss.high());
    return new SetStanding(
        own.algorithm(),
        ratio,
        Math.min(hopeful, cautious),
        Math.max(hopeful, cautious),
        ratio * loss.error(),
        own.finishes(),
        own.solved().size(),
        own.attempted(),
        own.medianK(),
        (int) own.solved().stream().filter(InstanceResult::beyondSample).count(),
        regret,
        safe);
  }

  private static String reason(ContestantResults own) {
    return own.finishes() == 0
        ? "no valid run ends in time on any instance"
        : "it usually has no result on any instance; the chance of one is "
            + Numbers.percent(own.finishes());
  }

  /**
   * Solving comes first. A missing row is no failure, as long as a contestant was run on half of
   * the set. Then each is measured against the others that solve the same instances, so that
   * failing on the hard ones earns nothing. If all solve the same, that is the means' order.
   */
  private static void sort(List<ContestantResults> order, int instances) {
    ToDoubleFunction<ContestantResults> share =
        own -> own.solved().size() / Math.max(own.attempted(), instances / 2.0);
    double enough = NEARLY_AS_MANY * order.stream().mapToDouble(share).max().orElse(0);
    var reliable = order.stream().filter(own -> share.applyAsDouble(own) >= enough).toList();
    double[] levels = new double[instances];
    Arrays.setAll(levels, i -> mean(reliable.stream().mapToDouble(own -> own.on(i).solvedLoss())));
    ToDoubleFunction<ContestantResults> excess =
        own ->
            mean(
                IntStream.range(0, instances).mapToDouble(i -> own.on(i).solvedLoss() - levels[i]));
    order.sort(
        Comparator.<ContestantResults>comparingDouble(
                own -> -Math.min(enough, share.applyAsDouble(own)))
            .thenComparingDouble(own -> Math.rint(1e12 * excess.applyAsDouble(own)))
            .thenComparingDouble(own -> -own.finishes())
            .thenComparingLong(own -> -own.medianK()));
  }

  /** Returns the mean of the finite values, or else NaN, which sorts last. */
  private static double mean(DoubleStream values) {
    return values.filter(Double::isFinite).average().orElse(Double.NaN);
  }

  public Optional<SetStanding> standing(String algorithm) {
    return standings.stream().filter(each -> each.algorithm.equals(algorithm)).findAny();
  }

  public SetStanding first() {
    return standings.get(0);
  }

  /** Returns the others that the first is not shown to beat. */
  public List<String> unbeaten() {
    var open = pairs.stream().filter(pair -> pair.verdict() != RankVerdict.DECIDED);
    return open.map(PairedComparison::other).toList();
  }
}
