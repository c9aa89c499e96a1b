package org.cutrank.kernel.sweep;

import org.cutrank.graph.Graph;
import org.cutrank.kernel.core.ExponentialNoise;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.Refiner;
import org.cutrank.kernel.core.RowUpdates;
import org.cutrank.kernel.core.SearchWeights;
import org.jspecify.annotations.Nullable;

/**
 * Metropolis annealing over the temperatures at which a random graph freezes. Vertices go in index
 * order, a quadratic penalty stands in for the balance rule (Johnson, Aragon, McGeoch and Schevon,
 * 1989), and thresholds come from a table.
 */
final class NarrowChain extends Sweeper {
  // Temperatures, in edge weights at mean degree 5. A short run gains from starting hotter.
  private static final double HOT = 0.8;
  private static final double HOTTER_IN_HASTE = 1.3;
  private static final double COLD = 0.19;
  private static final double GROWTH_WITH_DEGREE = 0.36;

  /** The penalty's pull on a vertex, over its neighbours' in an equally lopsided partition. */
  private static final double PENALTY = 3.3;

  /** The weight of a typical edge. */
  private static final int UNIT = 64;

  /** Twice (the weight to side 1 less the weight to side 0), plus the vertex's own side. */
  private final int[] state = new int[graph.vertices()];

  private final int @Nullable [] weights =
      graph.weights() == null ? null : new int[2 * graph.edges()];

  /** What each vertex of imbalance adds to the cost of a move that increases it. */
  private double stiffness;

  /** Side 1 less side 0, less the target. */
  private double imbalance;

  NarrowChain(Graph graph, Level level, Refiner refiner) {
    super(graph, level, refiner);
  }

  @Override
  void sweep(int sweeps, byte[] sides) {
    int n = graph.vertices();
    bits.bisection(sides, n);
    load(sides);
    stiffness = PENALTY * UNIT * 2 * graph.edges() / n / n;
    double scale = StrictMath.pow(ReinforcementSchedule.relativeDegree(graph), GROWTH_WITH_DEGREE);
    double hot = scale * (HOT + HOTTER_IN_HASTE / Math.sqrt(sweeps));
    double cold = scale * COLD;
    for (int sweep = 1; sweep <= sweeps; sweep++) {
      int temperature = (int) (UNIT * (hot + (cold - hot) * sweep / sweeps));
      for (int from = 0; from < n; from += ExponentialNoise.STRETCH) {
        int noiseShift = ExponentialNoise.place(bits) - from;
        int to = Math.min(n, from + ExponentialNoise.STRETCH);
        if (vertexWeights == null) {
          tryMoves(from, to, noiseShift, temperature);
        } else {
          tryMoves(from, to, noiseShift, temperature, vertexWeights);
        }
      }
    }
    for (int v = 0; v < n; v++) {
      sides[v] = (byte) (state[v] & 1);
    }
  }

  private void load(byte[] sides) {
    long[] exact = graph.weights();
    if (exact != null && weights != null) {
      SearchWeights scaled = new SearchWeights(exact, UNIT);
      for (int e = 0; e < exact.length; e++) {
        weights[e] = scaled.of(exact[e]);
      }
    }
    imbalance = -targetSurplus;
    for (int v = 0; v < state.length; v++) {
      state[v] = sides[v];
      imbalance += (2 * sides[v] - 1) * (vertexWeights == null ? 1 : vertexWeights[v]);
    }
    for (int v = 0; v < state.length; v++) {
      addToNeighbors(v, 4 * sides[v] - 2);
    }
  }

  private void tryMoves(int from, int to, int noiseShift, int temperature) {
    int[] state = this.state;
    int imbalance = (int) this.imbalance;
    int pull = (int) (stiffness * imbalance);
    int toll = (int) stiffness;
    for (int v = from; v < to; v++) {
      int before = state[v];
      int direction = 1 - 2 * (before & 1);
      int cost = (pull - (before >> 1)) * direction + toll;
      if (cost <= (ExponentialNoise.at(v + noiseShift) * temperature) >> ExponentialNoise.BITS) {
        state[v] = before ^ 1;
        addToNeighbors(v, 4 * direction);
        imbalance += 2 * direction;
        pull = (int) (stiffness * imbalance);
      }
    }
    this.imbalance = imbalance;
  }

  private void tryMoves(int from, int to, int noiseShift, int temperature, float[] sizes) {
    for (int v = from; v < to; v++) {
      int direction = 1 - 2 * (state[v] & 1);
      double penalty = stiffness * sizes[v] * (imbalance * direction + sizes[v]);
      if (penalty - (state[v] >> 1) * direction
          <= (ExponentialNoise.at(v + noiseShift) * temperature) >> ExponentialNoise.BITS) {
        state[v] ^= 1;
        addToNeighbors(v, 4 * direction);
        imbalance += 2 * direction * sizes[v];
      }
    }
  }

  private void addToNeighbors(int v, int multiple) {
    if (weights == null) {
      RowUpdates.addToNeighbors(graph, v, state, multiple * UNIT);
      return;
    }
    int[] neighbors = graph.neighbors();
    for (int e = graph.offsets()[v]; e < graph.offsets()[v + 1]; e++) {
      state[neighbors[e]] += multiple * weights[e];
    }
  }
}
