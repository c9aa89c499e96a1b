package org.cutrank.kernel.local;

import java.util.List;
import java.util.function.ToLongFunction;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.kernel.core.HalvesHeuristic;
import org.cutrank.kernel.core.RandomBits;

/** The heuristics that draw a balanced partition and improve it by local search. */
public final class RandomStarts {
  /** A uniformly random balanced partition: the baseline of the paper's section 3. */
  public static final Heuristic RANDOM =
      new HalvesHeuristic(
          "random",
          "A random balanced partition",
          List.of(),
          (vertices, edges, settings) -> 4e-9 * (vertices + edges),
          (graph, settings) -> improvedBy(graph::cut, graph));

  /** KL: {@link PairSearch} from a random balanced partition. */
  public static final Heuristic KL =
      new HalvesHeuristic(
          "kl",
          "Kernighan-Lin: full sweeps of best-pair exchanges",
          List.of(),
          (vertices, edges, settings) -> descentSeconds(vertices, edges),
          (graph, settings) -> improvedBy(PairSearch.on(graph)::improve, graph));

  private RandomStarts() {}

  static double descentSeconds(int vertices, double edges) {
    double sweeps = 2 + 0.3 * StrictMath.pow(vertices, 0.4);
    return sweeps * (15e-9 * vertices + 9e-9 * edges) * Math.sqrt(1 + vertices / 5e3);
  }

  static Bisector improvedBy(ToLongFunction<byte[]> search, Graph graph) {
    RandomBits bits = new RandomBits();
    return (seed, sides) -> {
      bits.seed(seed);
      bits.bisection(sides, graph.vertices());
      return search.applyAsLong(sides);
    };
  }
}
