package org.cutrank.rank.set;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutrank.rank.model.Difference;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Regrets;

/**
 * Every contestant's result on every instance at one τ.
 *
 * @param budget τ, in the set's unit
 * @param byAlgorithm each list is in the order of the set's instances
 */
public record SetResults(double budget, Map<String, List<InstanceResult>> byAlgorithm) {

  /** The best on one instance, and whether that instance's runs set it apart from the rest. */
  public record InstanceWinner(String algorithm, RankVerdict verdict, boolean beyondSample) {
    /** Stands where no contestant solves the instance. */
    public static final InstanceWinner NONE = new InstanceWinner("", RankVerdict.UNDECIDED, false);
  }

  public List<InstanceResult> of(String algorithm) {
    return Objects.requireNonNull(byAlgorithm.get(algorithm));
  }

  int instances() {
    return byAlgorithm.values().iterator().next().size();
  }

  /** Returns those that solve an instance, the best first. */
  private List<String> solvers(int instance) {
    var solving = byAlgorithm.keySet().stream().filter(name -> of(name).get(instance).isSolved());
    return solving
        .sorted(Comparator.comparingDouble(name -> of(name).get(instance).cost()))
        .toList();
  }

  /** Judges each instance by its own runs, as far as they were made. */
  public List<InstanceWinner> winners(double margin) {
    return IntStream.range(0, instances()).mapToObj(instance -> winner(instance, margin)).toList();
  }

  private InstanceWinner winner(int instance, double margin) {
    List<String> order = solvers(instance);
    if (order.isEmpty()) {
      return InstanceWinner.NONE;
    }
    List<InstanceResult> results = order.stream().map(name -> of(name).get(instance)).toList();
    Regrets.Rivalry onRunsMade =
        (own, rival) -> {
          InstanceResult ours = results.get(own);
          InstanceResult theirs = results.get(rival);
          var gap = Difference.ofRuns(ours.loss() - theirs.loss(), ours.noise(), theirs.noise(), 0);
          // These are the runs that were made, so a tie is a tie.
          return ours.leadOver(theirs) == 0 ? 0 : Math.expm1(gap.upper());
        };
    return new InstanceWinner(
        order.get(0),
        new Regrets(order.size(), onRunsMade, margin).verdict(0),
        results.get(0).beyondSample());
  }

  /**
   * A performance profile (Dolan and Moré, 2002).
   *
   * @param ratios ascending: the factor by which it is worse than the best at this τ, on each
   *     instance that it solves; infinite where the best cost is 0 and its own is not
   */
  public record PerformanceProfile(
      String algorithm, List<Double> ratios, int unsolved, int notRun) {
    public int instances() {
      return ratios.size() + unsolved + notRun;
    }

    /** Returns the share of all instances on which it is within a factor of the best. */
    public double shareWithin(double factor) {
      return (double) ratios.stream().filter(ratio -> ratio <= factor * (1 + 1e-12)).count()
          / instances();
    }
  }

  public List<PerformanceProfile> profiles() {
    List<List<String>> solvers = IntStream.range(0, instances()).mapToObj(this::solvers).toList();
    List<PerformanceProfile> profiles = new ArrayList<>();
    for (String algorithm : byAlgorithm.keySet()) {
      List<InstanceResult> own = of(algorithm);
      IntFunction<Double> ratio =
          i -> Math.exp(of(solvers.get(i).get(0)).get(i).leadOver(own.get(i)));
      var ratios =
          IntStream.range(0, own.size())
              .filter(i -> own.get(i).isSolved())
              .mapToObj(ratio)
              .sorted()
              .toList();
      int tried = (int) own.stream().filter(InstanceResult::wasRun).count();
      profiles.add(
          new PerformanceProfile(algorithm, ratios, tried - ratios.size(), own.size() - tried));
    }
    return profiles;
  }
}
