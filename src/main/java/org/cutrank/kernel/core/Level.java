package org.cutrank.kernel.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.jspecify.annotations.Nullable;

/**
 * A graph whose vertices have sizes: the input graph, or one coarsened from it. A coarse level is
 * rebuilt in place by every run, so its arrays may be longer than it needs, and its rows unsorted.
 */
public final class Level {
  public int vertices;
  public int[] offsets = {0};
  public int[] neighbors = {};

  /** Edge weights, or null if all are 1. */
  public long @Nullable [] weights;

  /** The weight of the input vertices in each vertex, or null if all are 1. */
  public long @Nullable [] sizes;

  public long totalSize;
  public long largestSize = 1;

  /** The most that the balance rule lets the sides' sizes differ. */
  public long tolerance;

  public static Level of(Graph graph) {
    return of(graph, Balance.halves(graph.vertices()));
  }

  public static Level of(Graph graph, Balance balance) {
    Level level = new Level();
    level.vertices = graph.vertices();
    level.offsets = graph.offsets();
    level.neighbors = graph.neighbors();
    level.weights = graph.weights();
    level.totalSize = balance.totalWeight();
    level.tolerance = 2 * balance.maxSideWeight() - balance.totalWeight();
    if (balance.hasVertexWeights()) {
      level.sizes = IntStream.range(0, level.vertices).mapToLong(balance::vertexWeight).toArray();
      level.largestSize = Arrays.stream(level.sizes).max().orElse(1);
    }
    return level;
  }

  /** Begins to rebuild this as the level of another's clusters, and returns the sizes to fill. */
  public long[] startAsCoarser(Level fine, int clusters) {
    if (sizes == null || sizes.length < clusters) {
      sizes = new long[clusters + clusters / 32];
      offsets = new int[sizes.length + 1];
    }
    vertices = clusters;
    totalSize = fine.totalSize;
    tolerance = fine.tolerance;
    largestSize = 1;
    return sizes;
  }

  /** Makes room for the rows of a level that is being rebuilt, and returns the weights to fill. */
  public long[] reserveArcs(int arcs) {
    if (weights == null || weights.length < arcs) {
      weights = new long[arcs + arcs / 32];
      neighbors = new int[weights.length];
    }
    return weights;
  }

  /** Returns whether the rule asks for equal halves of vertices that all weigh 1. */
  public boolean needsHalves() {
    return sizes == null && tolerance <= 1;
  }

  public int arcs() {
    return offsets[vertices];
  }

  public int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }

  public long size(int vertex) {
    return sizes == null ? 1 : sizes[vertex];
  }

  /** Returns the weight of a vertex's edges. */
  public long weightedDegree(int vertex) {
    if (weights == null) {
      return degree(vertex);
    }
    long sum = 0;
    for (int e = offsets[vertex], end = offsets[vertex + 1]; e != end; e++) {
      sum += weights[e];
    }
    return sum;
  }

  public long weight(int arc) {
    return weights == null ? 1 : weights[arc];
  }
}
