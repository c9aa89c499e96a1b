package org.cutrank.kernel.multilevel;

import java.util.List;
import java.util.function.Function;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Parameter;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.core.BalanceHeuristic;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.RandomBits;

/**
 * The heuristics that make fresh multilevel {@link Cycles} and join them in a {@link
 * Recombination}. The cost is roughly the time of a cycle over that of a plain one.
 */
public record CycleHeuristic(
    String name,
    String description,
    Parameter count,
    double cost,
    Function<CycleParts, Cycles> cycles)
    implements BalanceHeuristic {
  public static final CycleHeuristic QUICKCYCLE =
      new CycleHeuristic(
          "quickcycle",
          "The cheapest multilevel cycle, for a fair cut of any graph in the least time",
          cyclesParameter(1).withLadder(1, 4),
          0.3,
          QuickCycles::new);
  public static final CycleHeuristic VCYCLE =
      new CycleHeuristic(
          "vcycle",
          "Randomised multilevel cycles with recombination, for meshes and geometric graphs",
          cyclesParameter(2).withLadder(1, 4, 16),
          1,
          Cycles::new);
  public static final CycleHeuristic FLOWCYCLE =
      new CycleHeuristic(
          "flowcycle",
          "Multilevel cycles with flows and rebalancing, for meshes, roads and graphs with hubs",
          cyclesParameter(2).withLadder(1, 2, 4, 8, 16, 64),
          1.25,
          FlowCycles::new);

  private static Parameter cyclesParameter(int usual) {
    return Parameter.whole(
        "cycles", usual, 1, 1_000_000_000, "fresh cycles, which are then recombined");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(count);
  }

  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    return (2 * settings.real(count) - 1) * roughCycleSeconds(vertices, edges);
  }

  /** Guesses the CPU seconds of one cycle, fresh or from two parents. */
  public double roughCycleSeconds(int vertices, double edges) {
    return cost * (5e-5 + 2e-7 * (vertices + edges));
  }

  @Override
  public Bisector search(Graph graph, Settings settings, Balance balance) {
    RandomBits bits = new RandomBits();
    Cycles engine = cycles.apply(new CycleParts(Level.of(graph, balance), () -> false));
    Recombination tournament = new Recombination(graph.vertices());
    int fresh = settings.whole(count);
    return (seed, sides) -> {
      bits.seed(seed);
      engine.forget();
      tournament.start(bits.next());
      for (int left = fresh - 1; left >= 0; left--) {
        tournament.enter(sides, engine.fresh(bits.next(), sides));
        while (left == 0 ? tournament.size() > 1 : tournament.matchIsDue()) {
          tournament.playMatch(engine);
        }
      }
      return tournament.best(sides);
    };
  }
}
