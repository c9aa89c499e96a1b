package org.cutrank.kernel.local;

import java.util.List;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Bisector;
import org.cutrank.heuristic.Heuristic;
import org.cutrank.heuristic.Parameter;
import org.cutrank.heuristic.Settings;
import org.cutrank.kernel.core.HalvesHeuristic;
import org.cutrank.kernel.core.RandomBits;

/**
 * CLO: the chained local optimisation of Martin and Otto (1995), at zero temperature. A kick moves
 * a cluster across, runs KL, moves a cluster of the same size back and runs KL again. The result
 * stands unless it is worse. With λN kicks a run costs O(N^2).
 */
public final class ChainedLocalOptimization implements Bisector {
  private static final Parameter LAMBDA = Parameter.real("lambda", 0.1, 0, 1e4, "kicks per vertex");
  private static final Parameter SMALLEST =
      Parameter.whole("smallest", 3, 1, 1_000_000, "fewest vertices in a kicked cluster");
  private static final Parameter LARGEST =
      Parameter.whole("largest", 13, 1, 1_000_000, "most vertices in a kicked cluster");

  public static final Heuristic CLO =
      new HalvesHeuristic(
          "clo",
          "Chained local optimisation: cluster kicks, each followed by KL",
          List.of(LAMBDA, SMALLEST, LARGEST),
          (vertices, edges, settings) ->
              (6 + 4.5 * settings.real(LAMBDA) * vertices) * (15e-9 * vertices + 9e-9 * edges),
          ChainedLocalOptimization::new);

  /** Draws before any vertex will do as a cluster's seed: there may be no boundary. */
  private static final int BOUNDARY_DRAWS = 100;

  private final RandomBits bits = new RandomBits();
  private final PairSearch search;
  private final int[] cluster;
  private final long kicks;
  private final int smallest;

  private ChainedLocalOptimization(Graph graph, Settings settings) {
    search = PairSearch.on(graph);
    kicks = (long) (settings.real(LAMBDA) * graph.vertices() + 1e-9);
    cluster = new int[Math.min(settings.whole(LARGEST), graph.vertices() / 2)];
    smallest = Math.min(settings.whole(SMALLEST), cluster.length);
  }

  @Override
  public long run(long seed, byte[] sides) {
    bits.seed(seed);
    bits.bisection(sides, search.vertices);
    long best = search.improve(sides);
    for (long kick = 0; kick < kicks; kick++) {
      int size = smallest + bits.below(cluster.length - smallest + 1);
      int from = bits.below(2);
      moveCluster(from, size);
      search.descend();
      moveCluster(1 - from, size);
      search.descend();
      if (search.cut <= best) {
        best = search.cut;
        System.arraycopy(search.side, 0, sides, 0, search.vertices);
      } else {
        returnTo(sides);
      }
    }
    return best;
  }

  /** Grows breadth first, and from a new seed whenever the cluster runs out of neighbours. */
  private void moveCluster(int from, int size) {
    for (int count = 0, scanned = 0; count < size; scanned++) {
      if (scanned == count) {
        cluster[count++] = boundaryVertex(from);
        search.flip(cluster[scanned]);
      }
      int v = cluster[scanned];
      for (int e = search.offsets[v]; e < search.offsets[v + 1] && count < size; e++) {
        int u = search.neighbors[e];
        if (search.side[u] == from) {
          search.flip(u);
          cluster[count++] = u;
        }
      }
    }
  }

  private int boundaryVertex(int side) {
    for (int draws = 0; ; draws++) {
      int v = bits.below(search.vertices);
      if (search.side[v] == side && (draws >= BOUNDARY_DRAWS || onBoundary(v))) {
        return v;
      }
    }
  }

  private boolean onBoundary(int v) {
    for (int e = search.offsets[v]; e < search.offsets[v + 1]; e++) {
      if (search.side[search.neighbors[e]] != search.side[v]) {
        return true;
      }
    }
    return false;
  }

  private void returnTo(byte[] sides) {
    for (int v = 0; v < search.vertices; v++) {
      if (search.side[v] != sides[v]) {
        search.flip(v);
      }
    }
  }
}
