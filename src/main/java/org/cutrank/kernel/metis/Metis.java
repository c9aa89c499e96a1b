package org.cutrank.kernel.metis;

import java.util.List;
import java.util.Map;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.core.BalanceHeuristic;
import org.cutrank.kernel.core.BalanceRepair;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.PassRule;
import org.cutrank.kernel.core.RandomBits;
import org.cutrank.kernel.core.Refiner;
import org.jspecify.annotations.Nullable;

/**
 * METIS (Karypis and Kumar, 1998): one call with its default options. A rule looser than 0.1% goes
 * in as its {@code ufactor}. Where it misses the balance, the cheapest vertices move across within
 * the run.
 */
public final class Metis implements BalanceHeuristic {
  /** The routines {@code METIS_PartGraphKway} and {@code METIS_PartGraphRecursive}. */
  public static final Map<String, List<String>> CHOICES =
      Map.of("method", List.of("kway", "recursive"));

  private final @Nullable String method;

  public Metis(Map<String, String> chosen) {
    method = chosen.get("method");
  }

  /** The k-way routine makes more of an imbalance, and the recursive one of exact halves. */
  private boolean isKway(double imbalance) {
    return method == null ? imbalance > 0 : method.equals("kway");
  }

  /** The first version was always recursive. */
  public int version(double imbalance) {
    return version() + (isKway(imbalance) ? 1 : 0);
  }

  @Override
  public String name() {
    return method == null ? "metis" : "metis:method=" + method;
  }

  @Override
  public String description() {
    return "The system's METIS library, balanced by us; method=kway (with --imbalance) or recursive";
  }

  @Override
  public double roughSeconds(int vertices, double edges, Settings settings) {
    return 1e-4 + 1e-7 * (vertices + edges) * StrictMath.pow(vertices, 0.15);
  }

  @Override
  public Bisector search(Graph graph, Settings settings, Balance balance) {
    MetisLibrary library = MetisLibrary.require();
    int n = graph.vertices();
    Level level = Level.of(graph, balance);
    MetisLibrary.Problem problem = library.new Problem(WeightRange.INT.fit(graph), balance);
    problem.isKway = isKway(balance.imbalance());
    if (!level.needsHalves() || problem.isKway) {
      problem.allowImbalance(balance.imbalance());
    }
    Refiner refiner = new Refiner(n);
    BalanceRepair repair = new BalanceRepair(level, refiner);
    PassRule rebalance = PassRule.of(level.tolerance, 0);
    int[] parts = new int[n];
    return (seed, sides) -> {
      long cut = problem.bisect((int) (RandomBits.mix(seed) >>> 33), parts);
      for (int v = 0; v < n; v++) {
        sides[v] = (byte) parts[v];
      }
      if (balance.allows(sides)) {
        return level.weights == null ? cut : graph.cut(sides);
      }
      refiner.load(level, sides);
      refiner.pass(rebalance, false);
      return repair.finish(sides);
    };
  }
}
