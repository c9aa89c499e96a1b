package org.cutrank.kernel.sweep;

import java.util.List;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Parameter;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.core.Refiner;

/** Reinforced min-sum belief propagation: see {@link Messages}. */
public final class MessagePassing implements Heuristic {
  private static final Parameter SWEEPS =
      Parameter.whole("sweeps", 30, 1, 1_000_000_000, "updates of every message")
          .withLadder(5, 10, 30, 80, 300, 1500);

  @Override
  public String name() {
    return "bp";
  }

  @Override
  public String description() {
    return "Reinforced message passing, for random and other unstructured graphs";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SWEEPS);
  }

  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    return SweepSearch.roughMessageSeconds(vertices, edges, settings.whole(SWEEPS));
  }

  @Override
  public Bisector bind(Graph graph, Settings settings) {
    SweepSearch search = SweepSearch.messagePassing(graph, new Refiner(graph.vertices()));
    int sweeps = settings.whole(SWEEPS);
    return (seed, sides) -> search.run(seed, sweeps, sides);
  }
}
