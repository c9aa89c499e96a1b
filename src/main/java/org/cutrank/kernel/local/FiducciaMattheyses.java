package org.cutrank.kernel.local;

import java.util.function.ToLongFunction;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.core.BalanceHeuristic;
import org.cutrank.kernel.core.BalanceRepair;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.PassRule;
import org.cutrank.kernel.core.Refiner;

/**
 * FM (Fiduccia and Mattheyses, 1982): full passes of single-vertex moves from a random start, at
 * most one vertex past the balance rule.
 */
public record FiducciaMattheyses(String name, String description) implements BalanceHeuristic {
  public static final FiducciaMattheyses FM =
      new FiducciaMattheyses("fm", "Fiduccia-Mattheyses: full passes of single-vertex moves");

  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    return RandomStarts.descentSeconds(vertices, edges);
  }

  @Override
  public Bisector search(Graph graph, Settings settings, Balance balance) {
    Level level = Level.of(graph, balance);
    boolean isUnit = graph.weights() == null && level.needsHalves();
    return RandomStarts.improvedBy(
        isUnit ? new UnitMoveSearch(graph)::improve : general(level), graph);
  }

  private static ToLongFunction<byte[]> general(Level level) {
    Refiner refiner = new Refiner(level.vertices);
    PassRule rule = PassRule.of(level.tolerance, level.vertices);
    BalanceRepair repair = new BalanceRepair(level, refiner);
    return sides -> {
      refiner.load(level, sides);
      boolean improved = true;
      while (improved) {
        improved = refiner.pass(rule, true);
      }
      return repair.finish(sides);
    };
  }
}
