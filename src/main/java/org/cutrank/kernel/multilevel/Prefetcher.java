package org.cutrank.kernel.multilevel;

import org.cutrank.kernel.core.Level;

/**
 * Reads what the next stretch of work on a huge level will need, so that it is in the cache. The
 * work itself waits for one miss after another behind its branches; these flat loops let many
 * overlap.
 */
final class Prefetcher {
  /** Smaller levels fit the caches, where this would only cost time. */
  static final int FEWEST_ARCS = 1 << 20;

  private final int[] vertices = new int[512];
  private final int[] reached = new int[8192];

  /** Keeps the compiler from dropping the loads. */
  long sink;

  /**
   * Fetches the rows of a run of clusters, their neighbours' clusters, and those clusters' slots.
   */
  void fetch(
      Level level,
      int from,
      int to,
      int[] firstMember,
      int[] nextMember,
      int[] clusterOf,
      int[] slots) {
    int count = to - from;
    System.arraycopy(firstMember, from, vertices, 0, count);
    for (int i = 0; i < count && count < vertices.length; i++) {
      vertices[count] = nextMember[vertices[i]];
      count += ~vertices[count] >>> 31;
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int first = Math.min(level.offsets[vertices[i]], level.arcs() - 1);
      sum += level.neighbors[first] + level.weight(first) + level.size(vertices[i]);
    }
    int arcs = 0;
    for (int i = 0; i < count; i++) {
      int first = level.offsets[vertices[i]];
      int length = Math.min(level.offsets[vertices[i] + 1] - first, reached.length - arcs);
      System.arraycopy(level.neighbors, first, reached, arcs, length);
      arcs += length;
    }
    for (int i = 0; i < arcs; i++) {
      reached[i] = clusterOf[reached[i]];
    }
    for (int i = 0; i < arcs; i++) {
      sum += slots[reached[i]];
    }
    sink += sum;
  }
}
