package org.cutrank.kernel.sweep;

import java.util.List;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Parameter;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.core.Refiner;

/** Annealing over the useful temperatures only: see {@link NarrowChain}. */
public final class NarrowAnnealing implements Heuristic {
  private static final Parameter SWEEPS =
      Parameter.whole("sweeps", 1000, 1, 1_000_000_000, "trials of every vertex")
          .withLadder(30, 200, 1000, 5000);

  @Override
  public String name() {
    return "anneal";
  }

  @Override
  public String description() {
    return "Annealing over the useful temperatures only";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SWEEPS);
  }

  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    return SweepSearch.roughAnnealingSeconds(vertices, edges, settings.whole(SWEEPS));
  }

  @Override
  public Bisector bind(Graph graph, Settings settings) {
    SweepSearch search = SweepSearch.annealing(graph, new Refiner(graph.vertices()));
    int sweeps = settings.whole(SWEEPS);
    return (seed, sides) -> search.run(seed, sweeps, sides);
  }
}
