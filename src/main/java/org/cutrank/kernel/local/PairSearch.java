package org.cutrank.kernel.local;

import java.util.Arrays;
import org.cutrank.graph.Graph;

/**
 * The variable-depth search of Kernighan and Lin (1970). A sweep exchanges pairs of unmoved
 * vertices greedily until one side has none left, and keeps the prefix with the lowest cut. Among
 * equal gains the vertices touched last go first. The sides keep their sizes, balanced or not.
 */
public abstract class PairSearch {
  final Graph graph;
  final int vertices;
  final int[] offsets;
  final int[] neighbors;
  final byte[] side;

  /** The sweep's exchanges in order, side 0's vertex first. */
  final int[] moved;

  long cut;
  int ones;

  PairSearch(Graph graph) {
    this.graph = graph;
    vertices = graph.vertices();
    offsets = graph.offsets();
    neighbors = graph.neighbors();
    side = new byte[vertices];
    moved = new int[vertices];
  }

  public static PairSearch on(Graph graph) {
    long[] weights = graph.weights();
    return weights == null ? new UnitPairSearch(graph) : new WeightedPairSearch(graph, weights);
  }

  /** Computes the gains of {@link #side} and returns its cut. */
  abstract long computeGains();

  /** Updates the gains for a move in a direction (1 is towards side 1), and returns its gain. */
  abstract long shiftGains(int vertex, int direction);

  /** Tries so many exchanges into {@link #moved}, and returns the entries worth keeping. */
  abstract int sweep(int exchanges);

  /** Improves a partition in place until no sweep lowers its cut, and returns that cut. */
  public final long improve(byte[] sides) {
    load(sides);
    descend();
    System.arraycopy(side, 0, sides, 0, vertices);
    return cut;
  }

  final void load(byte[] sides) {
    System.arraycopy(sides, 0, side, 0, vertices);
    ones = 0;
    for (byte s : side) {
      ones += s;
    }
    cut = computeGains();
  }

  final void descend() {
    for (int keep; (keep = sweep(Math.min(ones, vertices - ones))) > 0; ) {
      for (int i = 0; i < keep; i++) {
        flip(moved[i]);
      }
    }
  }

  final void flip(int vertex) {
    int direction = 1 - 2 * side[vertex];
    cut -= shiftGains(vertex, direction);
    side[vertex] ^= 1;
    ones += direction;
  }

  /** Returns the position of b in a's row, or a negative number if they are not adjacent. */
  final int edgeBetween(int a, int b) {
    return Arrays.binarySearch(neighbors, offsets[a], offsets[a + 1], b);
  }
}
