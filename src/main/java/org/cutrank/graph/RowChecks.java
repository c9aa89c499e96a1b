package org.cutrank.graph;

import org.jspecify.annotations.Nullable;

/** Checks the invariants of {@link Graph} in O(N + M). */
final class RowChecks {
  private RowChecks() {}

  static void check(int[] offsets, int[] neighbors, long @Nullable [] weights) {
    int vertices = offsets.length - 1;
    if (vertices < 0 || offsets[0] != 0 || offsets[vertices] != neighbors.length) {
      throw new IllegalArgumentException("offsets must run from 0 to the length of neighbors");
    }
    if (weights != null && weights.length != neighbors.length) {
      throw new IllegalArgumentException("weights and neighbors differ in length");
    }
    for (int v = 0; v < vertices; v++) {
      if (offsets[v] > offsets[v + 1]) {
        throw new IllegalArgumentException("offsets fall after vertex " + v);
      }
    }
    // Rows are visited in order, so the reverse of each edge to a higher vertex is the first entry
    // of that vertex's row that is not yet matched.
    int[] unmatched = offsets.clone();
    for (int v = 0; v < vertices; v++) {
      checkRow(v, offsets[v + 1], unmatched, offsets, neighbors, weights);
    }
  }

  private static void checkRow(
      int v, int end, int[] unmatched, int[] offsets, int[] neighbors, long @Nullable [] weights) {
    if (unmatched[v] > end) {
      throw new IllegalArgumentException("row " + v + " lacks the reverse of an edge");
    }
    for (int e = unmatched[v], previous = v; e < end; e++) {
      int u = neighbors[e];
      if (u <= previous || u >= offsets.length - 1) {
        throw new IllegalArgumentException(
            "edge " + v + "-" + u + " is out of order or range, a loop, a repeat or one-way");
      }
      int reverse = unmatched[u]++;
      if (reverse >= neighbors.length
          || neighbors[reverse] != v
          || (weights != null && weights[reverse] != weights[e])) {
        throw new IllegalArgumentException("rows " + v + " and " + u + " do not match");
      }
      previous = u;
    }
  }

  static long totalWeight(long[] arcWeights) {
    long bothEnds = 0;
    for (long weight : arcWeights) {
      if (weight < 0) {
        throw new IllegalArgumentException("an edge has negative weight " + weight);
      }
      if (weight > 2 * Graph.MAX_TOTAL_WEIGHT - bothEnds) {
        throw new IllegalArgumentException("the edge weights sum to more than 2^60");
      }
      bothEnds += weight;
    }
    return bothEnds / 2;
  }
}
