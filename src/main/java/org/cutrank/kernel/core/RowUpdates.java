package org.cutrank.kernel.core;

import java.util.stream.IntStream;
import org.cutrank.graph.Graph;

/** Updates along a row of neighbours without a branch that depends on its length. */
public final class RowUpdates {
  private static final int BLOCK = 8;

  private RowUpdates() {}

  /** Returns the highest degree, which bounds what such updates can add up to. */
  public static int longestRow(Graph graph) {
    return IntStream.range(0, graph.vertices()).map(graph::degree).max().orElse(0);
  }

  /** Adds a step to the value of each neighbour, in whole blocks that add 0 past the row's end. */
  public static void addToNeighbors(Graph graph, int vertex, int[] values, int step) {
    int[] neighbors = graph.neighbors();
    int e = graph.offsets()[vertex];
    int left = graph.offsets()[vertex + 1] - e;
    // On a sparse graph, mispredicting the end of the row costs more than the row.
    if (e <= neighbors.length - BLOCK) {
      values[neighbors[e]] += step & (-left >> 31);
      values[neighbors[e + 1]] += step & ((1 - left) >> 31);
      values[neighbors[e + 2]] += step & ((2 - left) >> 31);
      values[neighbors[e + 3]] += step & ((3 - left) >> 31);
      values[neighbors[e + 4]] += step & ((4 - left) >> 31);
      values[neighbors[e + 5]] += step & ((5 - left) >> 31);
      values[neighbors[e + 6]] += step & ((6 - left) >> 31);
      values[neighbors[e + 7]] += step & ((7 - left) >> 31);
      e += BLOCK;
      left -= BLOCK;
    }
    for (; left > 0; left--) {
      values[neighbors[e++]] += step;
    }
  }
}
