package org.cutrank.kernel.local;

import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.core.Bits;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.PassRule;
import org.cutrank.kernel.core.Refiner;

/** FM: full passes of single-vertex moves from a random start, at most one vertex off balance. */
public final class FiducciaMattheyses implements Heuristic {
  @Override
  public String name() {
    return "fm";
  }

  @Override
  public String description() {
    return "Fiduccia-Mattheyses: full passes of single-vertex moves";
  }

  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    return 2 * new KernighanLin().roughSeconds(vertices, edges, settings);
  }

  @Override
  public Bisector bind(Graph graph, Settings settings) {
    Bits bits = new Bits();
    Level level = Level.of(graph);
    Refiner refiner = new Refiner(level.vertices);
    PassRule rule = PassRule.of(1, level.vertices);
    return (seed, sides) -> {
      bits.seed(seed);
      bits.bisection(sides, level.vertices);
      refiner.load(level, sides);
      boolean improved = true;
      while (improved) {
        improved = refiner.pass(rule, true);
      }
      return refiner.cut();
    };
  }
}
