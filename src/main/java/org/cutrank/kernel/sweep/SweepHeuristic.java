package org.cutrank.kernel.sweep;

import java.util.List;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Parameter;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.core.BalanceHeuristic;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.Refiner;

/** The heuristics whose effort is in sweeps: {@link BeliefMessages} and {@link NarrowChain}. */
public record SweepHeuristic(
    String name, String description, Parameter sweeps, Sweeper.Factory sweeper)
    implements BalanceHeuristic {
  public static final SweepHeuristic BP =
      new SweepHeuristic(
          "bp",
          "Reinforced message passing, for random and other unstructured graphs",
          Parameter.whole("sweeps", 30, 1, 1_000_000_000, "updates of every message")
              .withLadder(5, 10, 30, 80, 300, 1500),
          BeliefMessages::new);
  public static final SweepHeuristic ANNEAL =
      new SweepHeuristic(
          "anneal",
          "Annealing over the useful temperatures only",
          Parameter.whole("sweeps", 1000, 1, 1_000_000_000, "trials of every vertex")
              .withLadder(30, 200, 1000, 5000),
          NarrowChain::new);

  @Override
  public List<Parameter> parameters() {
    return List.of(sweeps);
  }

  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    return roughSeconds(vertices, edges, settings.whole(sweeps));
  }

  public double roughSeconds(int vertices, double edges, int count) {
    // Not the record's equals, whose first call costs more than a short budget of auto.
    return name.equals(BP.name)
        ? 2e-6 + (8.0 + count) * 1.6e-9 * (vertices + edges)
        : 2e-6 + 2e-8 * (vertices + edges) + count * (3e-9 * vertices + 0.1e-9 * edges);
  }

  @Override
  public Bisector search(Graph graph, Settings settings, Balance balance) {
    Sweeper search = sweeper.on(graph, Level.of(graph, balance), new Refiner(graph.vertices()));
    int count = settings.whole(sweeps);
    return (seed, sides) -> search.run(seed, count, sides);
  }
}
