package org.cutrank.kernel.core;

import java.util.List;
import java.util.function.BiFunction;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Parameter;
import org.cutrank.heuristic.Settings;

/** A built-in heuristic that makes equal halves, put together from its parts. */
public record HalvesHeuristic(
    String name,
    String description,
    List<Parameter> parameters,
    RoughCost seconds,
    BiFunction<Graph, Settings, Bisector> binder)
    implements Heuristic {
  /** Guesses what a run costs. */
  public interface RoughCost {
    double of(int vertices, double edges, Settings settings);
  }

  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    return seconds.of(vertices, edges, settings);
  }

  @Override
  public Bisector bind(Graph graph, Settings settings) {
    return binder.apply(graph, settings);
  }
}
