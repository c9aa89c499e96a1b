package org.cutrank.kernel.multilevel;

import java.util.Arrays;
import org.cutrank.kernel.core.Level;

/** Contracts any level, one cluster after another, by merging its members' rows. */
final class Contraction implements Hierarchy.Contractor {
  private static final int PREFETCHED = 32;

  private final Prefetcher prefetcher = new Prefetcher();
  private final int[] firstMember;
  private final int[] nextMember;

  /** Where a cluster last stood in the coarse rows, which finds an edge that is already there. */
  private final int[] lastPlace;

  Contraction(int vertices) {
    firstMember = new int[vertices];
    nextMember = new int[vertices];
    lastPlace = new int[vertices];
  }

  @Override
  public void contract(Level fine, int[] clusterOf, int clusters, Level coarse) {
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
      if (c % PREFETCHED == 0 && fine.arcs() >= Prefetcher.FEWEST_ARCS) {
        prefetcher.fetch(
            fine,
            c,
            Math.min(clusters, c + PREFETCHED),
            firstMember,
            nextMember,
            clusterOf,
            lastPlace);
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
}
