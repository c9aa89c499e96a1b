package org.cutrank.kernel.auto;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.RandomBits;
import org.cutrank.kernel.multilevel.CycleHeuristic;
import org.cutrank.kernel.multilevel.CycleParts;
import org.cutrank.kernel.multilevel.Cycles;
import org.cutrank.kernel.multilevel.FlowCycles;
import org.cutrank.kernel.multilevel.QuickCycles;
import org.cutrank.kernel.multilevel.Recombination;
import org.cutrank.kernel.multilevel.ThoroughCycles;
import org.cutrank.kernel.sweep.SweepHeuristic;
import org.cutrank.kernel.sweep.Sweeper;
import org.jspecify.annotations.Nullable;

/**
 * Makes one quick cycle, whatever the budget. It then tries message passing, two kinds of cycle and
 * annealing, and shares the time out by how near each one's best cut is to the lowest. Every
 * partition enters one tournament. A step starts only if its measured pace says that it will end in
 * time.
 */
final class Portfolio {
  /** The shares of a runner-up that is close and of one that is not, beside the leader's 1. */
  private static final double CLOSE_SHARE = 0.25;

  private static final double DISTANT_SHARE = 0.04;
  private static final double CLOSE = 1.02;

  /** A cut under this share of all edges shows a structure that sweeps will hardly find. */
  private static final double SMALL_CUT = 0.01;

  /** The most of the time left that one run may plan for, so that a slow spell does no harm. */
  private static final double LONGEST_RUN = 0.8;

  private final Graph graph;
  private final TimeBudget budget;
  private final RandomBits bits = new RandomBits();
  private final Recombination tournament;
  private final ComponentPacking packing;
  private final Cycles quickCycles;
  private final Cycles thoroughCycles;
  private final Cycles flowCycles;
  private final double plainCycleSeconds;
  private final PortfolioMethod thorough;
  private final PortfolioMethod flow;
  private final List<PortfolioMethod> methods;
  private boolean cutIsSmall;

  Portfolio(Graph graph, Balance balance, TimeBudget budget) {
    this.graph = graph;
    this.budget = budget;
    int n = graph.vertices();

    tournament = new Recombination(n);
    packing = new ComponentPacking(graph, balance);
    CycleParts parts = new CycleParts(Level.of(graph, balance), budget::interruptsStep);
    quickCycles = new QuickCycles(parts);
    thoroughCycles = new ThoroughCycles(parts);
    flowCycles = new FlowCycles(parts);
    plainCycleSeconds = CycleHeuristic.VCYCLE.roughCycleSeconds(n, graph.edges());
    thorough = cycling(thoroughCycles, ThoroughCycles.COST);
    // Out of time, it ends as a quick cycle, so it needs no room to spare.
    thorough.margin = 1;
    flow = cycling(flowCycles, CycleHeuristic.FLOWCYCLE.cost());
    // Past about this many sweeps, restarts and recombination gain more than a longer run.
    int longRun = 100 + n / 2;
    PortfolioMethod messages = sweeping(SweepHeuristic.BP, parts, 8, longRun);
    PortfolioMethod annealing = sweeping(SweepHeuristic.ANNEAL, parts, 30, 5 * longRun);
    methods = List.of(messages, thorough, flow, annealing);
  }

  private PortfolioMethod cycling(Cycles cycles, double cost) {
    PortfolioMethod.Search fresh = (seed, effort, sides) -> cycles.fresh(seed, sides);
    return new PortfolioMethod(fresh, effort -> cost * plainCycleSeconds, 1, 1);
  }

  private PortfolioMethod sweeping(SweepHeuristic kind, CycleParts parts, int min, int max) {
    Sweeper sweeper = kind.sweeper().on(graph, parts.input, parts.refiner);
    IntToDoubleFunction guess = count -> kind.roughSeconds(graph.vertices(), graph.edges(), count);
    return new PortfolioMethod(sweeper::run, guess, min, max);
  }

  /** The first step is a run of {@code quickcycle} with this seed, and nothing comes before it. */
  long run(long seed, byte[] sides) {
    budget.start();
    bits.seed(seed);
    tournament.start(bits.next());
    quickCycles.forget();
    long cut = quickCycles.fresh(bits.next(), sides);
    double guess = CycleHeuristic.QUICKCYCLE.cost() * plainCycleSeconds;
    double seconds = budget.charge(guess);
    if (cut == 0 || budget.left() <= 0) {
      return cut;
    }
    tournament.enter(sides, cut);
    if (packing.pack(sides)) {
      return 0;
    }
    plan(cut, seconds, guess);
    return improve(sides);
  }

  /** In a cold JVM each method's first step waits for the compiler, as the quick cycle did. */
  private void plan(long quickCut, double quickSeconds, double quickGuess) {
    cutIsSmall = quickCut < SMALL_CUT * graph.totalWeight();
    for (PortfolioMethod method : methods) {
      method.reset(quickSeconds / quickGuess, quickSeconds);
    }
    thorough.pace = quickSeconds / (ThoroughCycles.COST * plainCycleSeconds);
    thoroughCycles.forget();
    flowCycles.forget();
    budget.charge(0);
  }

  private long improve(byte[] sides) {
    for (PortfolioMethod method = next(); method != null; method = next()) {
      long cut =
          method.run(bits.next(), LONGEST_RUN * share(method) * budget.left(), budget, sides);
      if (cut == 0) {
        return 0;
      }
      tournament.enter(sides, cut);
      for (PortfolioMethod other : methods) {
        other.pace = other.isTried() ? other.pace : Math.min(other.pace, method.pace);
      }
      playMatches();
    }
    return tournament.best(sides);
  }

  /** Plays the matches that are due, and all the rest when there is just time for them. */
  private void playMatches() {
    while (tournament.size() > 1
        && flow.isTried()
        && flow.fits(budget.left())
        && (tournament.matchIsDue() || !flow.fits(budget.left() / (tournament.size() + 1)))) {
      tournament.playMatch(flowCycles);
      budget.charge(CycleHeuristic.FLOWCYCLE.cost() * plainCycleSeconds);
    }
  }

  /** Returns the method that will have used the least of its share after its shortest step. */
  private @Nullable PortfolioMethod next() {
    PortfolioMethod next = null;
    double least = Double.POSITIVE_INFINITY;
    for (PortfolioMethod method : methods) {
      double used = (method.spent + method.shortestStep()) / share(method);
      double room = budget.left() * (method.isTried() ? 1 : share(method));
      if (budget.left() > 0 && method.fits(room) && used < least) {
        next = method;
        least = used;
      }
    }
    return next;
  }

  private double share(PortfolioMethod method) {
    if (!method.isTried()) {
      return cutIsSmall && method != thorough && method != flow ? DISTANT_SHARE : 1;
    }
    long lowest = Long.MAX_VALUE;
    for (PortfolioMethod other : methods) {
      lowest = Math.min(lowest, other.bestCut);
    }
    double ofRunnerUp = method.bestCut <= CLOSE * lowest ? CLOSE_SHARE : DISTANT_SHARE;
    return method.bestCut == lowest ? 1 : ofRunnerUp;
  }
}
