package org.cutrank.kernel.multilevel;

import static org.cutrank.heuristic.Parameter.real;
import static org.cutrank.heuristic.Parameter.whole;

import java.util.Arrays;
import java.util.List;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Parameter;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.core.HalvesHeuristic;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.PassRule;
import org.cutrank.kernel.core.RandomBits;
import org.cutrank.kernel.core.Refiner;
import org.cutrank.kernel.local.PairSearch;
import org.jspecify.annotations.Nullable;

/**
 * The paper's CHACO, after Hendrickson and Leland (1995): contract maximal matchings, split the
 * coarsest graph spectrally, and refine on the way back. The defaults follow the Chaco package,
 * which refines every second level with short passes and so stops before the partition is KL-opt.
 * As in the paper it is deterministic by default, so restarts gain nothing.
 */
public final class Chaco implements Bisector {
  private static final Parameter COARSEST =
      whole("coarsest", 20, 2, 1_000_000, "vertices at which coarsening stops");
  private static final Parameter RATIO =
      real("ratio", 0.7, 0.5, 0.99, "share of vertices kept by a level that ends coarsening");
  private static final Parameter SLACK =
      real("slack", 5, 0, 1000, "imbalance allowed on coarse levels, in largest vertices");
  private static final Parameter PATIENCE =
      whole("patience", 20, 1, 1_000_000_000, "losing moves in a row that end a pass");
  private static final Parameter EVERY =
      whole("every", 2, 1, 100, "levels from one refinement to the next");
  private static final Parameter POLISH =
      whole("polish", 0, 0, 1, "1 ends with the full sweeps of kl");
  private static final Parameter RANDOM =
      whole("random", 0, 0, 1, "1 draws new matchings in every run");

  public static final Heuristic MULTILEVEL =
      new HalvesHeuristic(
          "multilevel",
          "The paper's CHACO: matching, a spectral start, KL refinement (alias: chaco)",
          List.of(COARSEST, RATIO, SLACK, PATIENCE, EVERY, POLISH, RANDOM),
          (vertices, edges, settings) -> 1e-5 + 1.3e-7 * (vertices + edges),
          Chaco::new);

  private final Settings settings;
  private final RandomBits bits = new RandomBits();
  private final SpectralSplit spectral = new SpectralSplit();
  private final Hierarchy hierarchy;
  private final Refiner refiner;
  private final @Nullable PairSearch kernighanLin;
  private final int[] order;
  private final int[] mate;

  private Chaco(Graph graph, Settings settings) {
    this.settings = settings;
    hierarchy = new Hierarchy(Level.of(graph));
    refiner = new Refiner(graph.vertices());
    kernighanLin = settings.whole(POLISH) == 1 ? PairSearch.on(graph) : null;
    order = new int[graph.vertices()];
    mate = new int[graph.vertices()];
  }

  @Override
  public long run(long seed, byte[] sides) {
    bits.seed(settings.whole(RANDOM) == 1 ? seed : 0);
    hierarchy.start(sides);
    coarsen();
    spectral.split(hierarchy.level(), bits, hierarchy.sides());
    refine();
    while (hierarchy.depth() > 0) {
      hierarchy.project();
      if (hierarchy.depth() % settings.whole(EVERY) == 0) {
        refine();
      }
    }
    return kernighanLin == null ? refiner.cut() : kernighanLin.improve(sides);
  }

  /** Makes passes that ignore the balance until one fails or loses it, then one that keeps it. */
  private void refine() {
    Level level = hierarchy.level();
    refiner.load(level, hierarchy.sides());
    int tolerance =
        hierarchy.depth() == 0 ? 1 : (int) Math.max(1, settings.real(SLACK) * level.largestSize);
    int losingMoves = settings.whole(PATIENCE);
    long lossLimit = (long) (losingMoves * Math.max(1, refiner.heaviestDegree() / 7.0));
    int n = level.vertices;
    PassRule free = new PassRule(tolerance, level.totalSize, n, losingMoves, lossLimit);
    boolean goOn = true;
    while (goOn) {
      goOn = refiner.pass(free, false) && refiner.excess(tolerance) == 0;
    }
    if (refiner.excess(tolerance) > 0) {
      refiner.pass(new PassRule(tolerance, tolerance, n, losingMoves, lossLimit), false);
    }
  }

  private void coarsen() {
    while (hierarchy.level().vertices > settings.whole(COARSEST)) {
      int before = hierarchy.level().vertices;
      int clusters = match(hierarchy.level(), hierarchy.clusterOf());
      hierarchy.coarsen(clusters, null);
      if (clusters > settings.real(RATIO) * before) {
        return;
      }
    }
  }

  /** Pairs each vertex, in random order, with its first free neighbour. */
  private int match(Level level, int[] clusterOf) {
    int n = level.vertices;
    bits.permutation(order, n);
    Arrays.fill(mate, 0, n, -1);
    for (int i = 0; i < n; i++) {
      int v = order[i];
      if (mate[v] < 0) {
        int e = level.offsets[v];
        while (e < level.offsets[v + 1] && mate[level.neighbors[e]] >= 0) {
          e++;
        }
        int u = e < level.offsets[v + 1] ? level.neighbors[e] : v;
        mate[v] = u;
        mate[u] = v;
      }
    }
    int clusters = 0;
    for (int v = 0; v < n; v++) {
      clusterOf[v] = clusters;
      clusterOf[v] = clusterOf[Math.min(v, mate[v])];
      clusters += ~(mate[v] - v) >>> 31;
    }
    return clusters;
  }
}
