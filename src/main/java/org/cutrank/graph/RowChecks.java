package org.cutrank.graph;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.concurrent.ThreadLocalRandom;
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
    // Looking up each reverse edge misses the cache every time. Instead each entry adds a hash of
    // its edge and weight in one direction and subtracts it in the other. The key is random, so
    // rows that do not match cancel with a chance of about 2^-64.
    long key = ThreadLocalRandom.current().nextLong();
    long imbalance = 0;
    for (int v = 0; v < vertices; v++) {
      imbalance += checkRow(v, offsets, neighbors, weights, key);
    }
    if (imbalance != 0) {
      throw new IllegalArgumentException("an edge is not in both its rows with the same weight");
    }
  }

  private static long checkRow(
      int v, int[] offsets, int[] neighbors, long @Nullable [] weights, long key) {
    long imbalance = 0;
    for (int e = offsets[v], previous = -1; e < offsets[v + 1]; e++) {
      int u = neighbors[e];
      if (u <= previous || u == v || u >= offsets.length - 1) {
        throw new IllegalArgumentException(
            "edge " + v + "-" + u + " is out of order, out of range, a loop or a repeat");
      }
      // Without branches, which would be mispredicted once a row.
      int sign = (u - v) >> 31;
      long edge = (long) (u + v) << 32 | (((u - v) ^ sign) - sign);
      long hash = HashCommon.murmurHash3(edge ^ key);
      imbalance +=
          (sign | 1) * (weights == null ? hash : HashCommon.murmurHash3(hash + weights[e]));
      previous = u;
    }
    return imbalance;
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
