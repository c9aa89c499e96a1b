package org.cutrank.kernel.core;

import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Settings;
import org.cutrank.support.RunException;

/** A built-in heuristic that heeds any balance rule, of which equal halves are one. */
public interface BalanceHeuristic extends Heuristic {
  /** As {@link #bind}, but a run may return {@link BalanceRepair#NO_SPLIT}. */
  Bisector search(Graph graph, Settings settings, Balance balance);

  @Override
  default boolean usesBalance() {
    return true;
  }

  @Override
  default Bisector bind(Graph graph, Settings settings) {
    return bind(graph, settings, Balance.halves(graph.vertices()));
  }

  @Override
  default Bisector bind(Graph graph, Settings settings, Balance balance) {
    if (balance.vertices() != graph.vertices()) {
      throw new IllegalArgumentException(
          "the balance rule is for " + balance.vertices() + " vertices, not " + graph.vertices());
    }
    Bisector search = search(graph, settings, balance);
    if (!balance.hasVertexWeights()) {
      return search;
    }
    return (seed, sides) -> {
      long cut = search.run(seed, sides);
      if (cut == BalanceRepair.NO_SPLIT) {
        String cause = "the vertex weights are too coarse for the rule (" + balance + ")";
        throw new RunException(
            "no valid split was found, though one may exist: %s; allow more imbalance", cause);
      }
      return cut;
    };
  }
}
