package org.cutrank.kernel.multilevel;

import java.util.Arrays;
import org.cutrank.kernel.core.Level;

/** Contracts any level, one cluster after another, by merging its members' rows. */
final class Contraction {
  private static final int PREFETCHED = 32;

  /** Smaller levels fit the caches, where prefetching would only cost time. */
  static final int MIN_PREFETCHED_ARCS = 1 << 20;

  private final int[] members = new int[512];
  private final int[] reached = new int[8192];
  private final int[] firstMember;
  private final int[] nextMember;

  /** Where a cluster last stood in the coarse rows, which finds an edge that is already there. */
  private final int[] lastPlace;

  /** Keeps the compiler from dropping the prefetching loads. */
  long sink;

  Contraction(int[][] scratch) {
    firstMember = scratch[0];
    nextMember = scratch[1];
    lastPlace = scratch[2];
  }

  /** Builds the graph of a level's clusters, summing sizes and edge weights, in O(N + M). */
  void contract(Level fine, int[] clusterOf, int clusters, Level coarse) {
    Arrays.fill(firstMember, 0, clusters, -1);
    Arrays.fill(lastPlace, 0, clusters, -1);
    for (int v = fine.vertices - 1; v >= 0; v--) {
      nextMember[v] = firstMember[clusterOf[v]];
      firstMember[clusterOf[v]] = v;
    }
    // One spare place at the end takes the edges inside a cluster.
    int spare = (int) Math.min(fine.arcs(), (long) clusters * clusters);
    long[] weights = coarse.reserveArcs(spare + 1);
    long[] sizes = coarse.startAsCoarser(fine, clusters);
    for (int c = 0; c < clusters; c++) {
      if (c % PREFETCHED == 0 && fine.arcs() >= MIN_PREFETCHED_ARCS) {
        prefetch(fine, c, clusters, clusterOf);
      }
      lastPlace[c] = spare;
      sizes[c] = mergeRows(fine, clusterOf, c, coarse, weights);
      lastPlace[c] = -1;
      coarse.largestSize = Math.max(coarse.largestSize, sizes[c]);
    }
  }

  /** Writes one cluster's row and returns the cluster's size. */
  private long mergeRows(Level fine, int[] clusterOf, int cluster, Level coarse, long[] weights) {
    int[] fineNeighbors = fine.neighbors;
    int[] neighbors = coarse.neighbors;
    int rowStart = coarse.offsets[cluster];
    int end = rowStart;
    long size = 0;
    for (int v = firstMember[cluster]; v >= 0; v = nextMember[v]) {
      size += fine.size(v);
      for (int e = fine.offsets[v], stop = fine.offsets[v + 1]; e != stop; e++) {
        int other = clusterOf[fineNeighbors[e]];
        int known = lastPlace[other];
        // All ones if the row has no edge to the other cluster yet; a branch here is a coin toss.
        int fresh = (known - rowStart) >> 31;
        int place = known + ((end - known) & fresh);
        end -= fresh;
        lastPlace[other] = place;
        neighbors[place] = other;
        weights[place] = (weights[place] & ~fresh) + fine.weight(e);
      }
    }
    coarse.offsets[cluster + 1] = end;
    return size;
  }

  /** Reads the next clusters' rows, their neighbours' clusters and their places into the cache. */
  private void prefetch(Level level, int from, int clusters, int[] clusterOf) {
    // Merging waits for one miss after another behind its branches; flat loops let many overlap.
    int count = Math.min(clusters - from, PREFETCHED);
    System.arraycopy(firstMember, from, members, 0, count);
    for (int i = 0; i < count && count < members.length; i++) {
      members[count] = nextMember[members[i]];
      count += ~members[count] >>> 31;
    }
    long sum = 0;
    for (int i = 0; i < count; i++) {
      int first = Math.min(level.offsets[members[i]], level.arcs() - 1);
      sum += level.neighbors[first] + level.weight(first) + level.size(members[i]);
    }
    int arcs = 0;
    for (int i = 0; i < count; i++) {
      int first = level.offsets[members[i]];
      int length = Math.min(level.offsets[members[i] + 1] - first, reached.length - arcs);
      System.arraycopy(level.neighbors, first, reached, arcs, length);
      arcs += length;
    }
    for (int i = 0; i < arcs; i++) {
      reached[i] = clusterOf[reached[i]];
    }
    for (int i = 0; i < arcs; i++) {
      sum += lastPlace[reached[i]];
    }
    sink += sum;
  }
}
