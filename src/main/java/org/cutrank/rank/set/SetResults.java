package org.cutrank.rank.set;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cutrank.rank.model.RankVerdict;
import org.cutrank.rank.model.Regrets;

/** Every contestant's result on every instance at one τ, which is in the set's unit. */
public record SetResults(double budget, List<ContestantResults> contestants) {

  /** The best on one instance, and whether that instance's runs set it apart from the rest. */
  public record InstanceWinner(String algorithm, RankVerdict verdict, boolean beyondSample) {
    /** Stands where no contestant solves the instance. */
    public static final InstanceWinner NONE = new InstanceWinner("", RankVerdict.UNDECIDED, false);
  }

  public List<InstanceResult> of(String algorithm) {
    var named = contestants.stream().filter(each -> each.algorithm().equals(algorithm));
    return named.findAny().orElseThrow().all();
  }

  int instances() {
    return contestants.get(0).all().size();
  }

  /** Returns those that solve an instance, the best first. */
  private List<ContestantResults> solvers(int instance) {
    var solving = contestants.stream().filter(each -> each.on(instance).isSolved());
    return solving.sorted(Comparator.comparingDouble(each -> each.on(instance).cost())).toList();
  }

  /** Judges each instance by its own runs, as far as they were made. */
  public List<InstanceWinner> winners(double margin) {
    return IntStream.range(0, instances()).mapToObj(instance -> winner(instance, margin)).toList();
  }

  private InstanceWinner winner(int instance, double margin) {
    List<ContestantResults> order = solvers(instance);
    if (order.isEmpty()) {
      return InstanceWinner.NONE;
    }
    Regrets.Rivalry onRunsMade =
        (own, rival) -> order.get(own).on(instance).maxLossTo(order.get(rival).on(instance));
    RankVerdict verdict = new Regrets(order.size(), onRunsMade, margin).verdict(0);
    return new InstanceWinner(
        order.get(0).algorithm(), verdict, order.get(0).on(instance).beyondSample());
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
    var solvers = IntStream.range(0, instances()).mapToObj(this::solvers).toList();
    List<PerformanceProfile> profiles = new ArrayList<>();
    for (ContestantResults own : contestants) {
      IntFunction<Double> ratio = i -> Math.exp(solvers.get(i).get(0).on(i).leadOver(own.on(i)));
      IntStream solved = IntStream.range(0, instances()).filter(i -> own.on(i).isSolved());
      List<Double> ratios = solved.mapToObj(ratio).sorted().toList();
      int unsolved = own.attempted() - ratios.size();
      int notRun = instances() - own.attempted();
      profiles.add(new PerformanceProfile(own.algorithm(), ratios, unsolved, notRun));
    }
    return profiles;
  }
}
