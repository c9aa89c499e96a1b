package org.cutrank.kernel.core;

import org.cutrank.graph.Graph;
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

  /** The number of input vertices in each vertex, or null if all are 1. */
  public int @Nullable [] sizes;

  public int totalSize;
  public int largestSize = 1;

  public static Level of(Graph graph) {
    Level level = new Level();
    level.vertices = graph.vertices();
    level.offsets = graph.offsets();
    level.neighbors = graph.neighbors();
    level.weights = graph.weights();
    level.totalSize = graph.vertices();
    return level;
  }

  public int arcs() {
    return offsets[vertices];
  }

  public int size(int vertex) {
    return sizes == null ? 1 : sizes[vertex];
  }

  public long weight(int arc) {
    return weights == null ? 1 : weights[arc];
  }
}
