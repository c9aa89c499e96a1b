package org.cutrank.kernel.multilevel;

import java.util.Arrays;
import org.cutrank.kernel.core.Level;

/**
 * Contracts a level without edge weights, in half the time of a {@link Contraction} if clusters are
 * large. It reads the rows in their own order, and merges only the edges between clusters, each
 * from one end.
 */
final class UnitContraction {
  /** A list for each cluster, from {@code first} to before {@code end}, of lower neighbours. */
  private final int[] lists;

  private final int[] first;
  private final int[] end;

  /** Where a cluster last stood in the merged lists. */
  private final int[] lastPlace;

  /** Parallel to the merged lists: the number of edges. */
  private final int[] multiplicity;

  UnitContraction(Level input, int[][] scratch) {
    lists = new int[input.weights == null ? input.arcs() : 0];
    multiplicity = new int[lists.length / 2];
    first = scratch[0];
    end = scratch[1];
    lastPlace = scratch[2];
  }

  void contract(Level fine, int[] clusterOf, int clusters, Level coarse) {
    long[] sizes = coarse.startAsCoarser(fine, clusters);
    Arrays.fill(sizes, 0, clusters, 0);
    Arrays.fill(first, 0, clusters + 1, 0);
    for (int v = 0; v < fine.vertices; v++) {
      sizes[clusterOf[v]] += fine.size(v);
      first[clusterOf[v] + 1] += fine.degree(v);
    }
    for (int c = 0; c < clusters; c++) {
      coarse.largestSize = Math.max(coarse.largestSize, sizes[c]);
      end[c] = first[c];
      first[c + 1] += first[c];
    }
    fillLists(fine, clusterOf);
    mergeLists(clusters);
    writeRows(coarse);
  }

  private void fillLists(Level fine, int[] clusterOf) {
    int[] neighbors = fine.neighbors;
    for (int v = 0; v < fine.vertices; v++) {
      int cluster = clusterOf[v];
      int place = end[cluster];
      for (int e = fine.offsets[v], stop = fine.offsets[v + 1]; e != stop; e++) {
        int other = clusterOf[neighbors[e]];
        lists[place] = other;
        place += (other - cluster) >>> 31;
      }
      end[cluster] = place;
    }
  }

  /** Merges repeats and closes the gaps, so that each list ends where the next begins. */
  private void mergeLists(int clusters) {
    Arrays.fill(lastPlace, 0, clusters, -1);
    int edges = 0;
    for (int c = 0; c < clusters; c++) {
      int start = edges;
      for (int i = first[c], stop = end[c]; i != stop; i++) {
        int other = lists[i];
        int fresh = (lastPlace[other] - start) >> 31;
        int place = (edges & fresh) | (lastPlace[other] & ~fresh);
        edges -= fresh;
        lastPlace[other] = place;
        lists[place] = other;
        multiplicity[place] = (multiplicity[place] & ~fresh) + 1;
      }
      first[c] = start;
    }
    first[clusters] = edges;
  }

  /** A row is its cluster's list, followed by the higher clusters that list it. */
  private void writeRows(Level coarse) {
    int edges = first[coarse.vertices];
    long[] weights = coarse.reserveArcs(2 * edges);
    Arrays.fill(end, 0, coarse.vertices, 0);
    for (int i = 0; i < edges; i++) {
      end[lists[i]]++;
    }
    for (int c = 0; c < coarse.vertices; c++) {
      int place = coarse.offsets[c];
      for (int i = first[c], stop = first[c + 1]; i != stop; i++, place++) {
        int back = end[lists[i]]++;
        coarse.neighbors[place] = lists[i];
        coarse.neighbors[back] = c;
        weights[place] = multiplicity[i];
        weights[back] = multiplicity[i];
      }
      coarse.offsets[c + 1] = place + end[c];
      end[c] = place;
    }
  }
}
