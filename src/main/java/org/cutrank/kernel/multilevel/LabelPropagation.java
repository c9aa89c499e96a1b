package org.cutrank.kernel.multilevel;

import java.util.Arrays;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.RandomBits;

/**
 * Label propagation with a limit on size (Meyerhenke, Sanders and Schulz, 2014). A vertex joins the
 * neighbouring cluster that adds most modularity, so a hub gathers its own followers in one level
 * without drawing in everything else. Vertices with different labels never share a cluster.
 */
final class LabelPropagation {
  private static final int ROUNDS = 2;
  private static final int SHORT_WINDOW = 256;

  private final int[] order = new int[Clustering.WINDOW];
  private final int[] openCluster = new int[Clustering.LABELS];

  /** By vertex: the weight of its edges. */
  private final float[] degree;

  // By cluster, which is named after one vertex.
  private final long[] size;
  private final float[] volume;

  /** The weight of the edges from the vertex at hand; 0 between vertices. */
  private final float[] link;

  /** The clusters next to the vertex at hand, and in the end each cluster's number. */
  private final int[] scratch;

  private float totalVolume;

  LabelPropagation(int[][] ints, long[][] longs, float[][] floats) {
    degree = floats[0];
    size = longs[0];
    volume = floats[1];
    link = new float[degree.length];
    scratch = ints[0];
  }

  /** Fills {@code clusterOf} and returns the number of clusters. */
  int cluster(Level level, byte[] labels, long maxSize, RandomBits bits, int[] clusterOf) {
    start(level, clusterOf);
    for (int round = 0; round < ROUNDS; round++) {
      bits.permutation(order, Math.min(level.vertices, order.length));
      sweep(level, labels, maxSize, Math.min(level.vertices, order.length), false, clusterOf);
    }
    return number(level, labels, maxSize, clusterOf);
  }

  /** A cheaper way: one round in short windows, of the vertices that are still alone. */
  int clusterOnce(Level level, byte[] labels, long maxSize, RandomBits bits, int[] clusterOf) {
    start(level, clusterOf);
    bits.permutation(order, SHORT_WINDOW);
    sweep(level, labels, maxSize, SHORT_WINDOW, true, clusterOf);
    return number(level, labels, maxSize, clusterOf);
  }

  private void sweep(
      Level level, byte[] labels, long maxSize, int window, boolean onlyAlone, int[] clusterOf) {
    for (int first = 0; first < level.vertices; first += window) {
      for (int i = 0; i < window; i++) {
        int v = first + order[i];
        if (v < level.vertices && (!onlyAlone || size[v] == level.size(v))) {
          place(level, labels, v, maxSize, clusterOf);
        }
      }
    }
  }

  private void start(Level level, int[] clusterOf) {
    double total = 1;
    for (int v = 0; v < level.vertices; v++) {
      clusterOf[v] = v;
      size[v] = level.size(v);
      degree[v] = (float) level.weightedDegree(v);
      volume[v] = degree[v];
      total += degree[v];
    }
    totalVolume = (float) total;
  }

  private void place(Level level, byte[] labels, int v, long maxSize, int[] clusterOf) {
    int count = 0;
    for (int e = level.offsets[v], end = level.offsets[v + 1]; e != end; e++) {
      int u = level.neighbors[e];
      if (labels[u] == labels[v]) {
        int other = clusterOf[u];
        scratch[count] = other;
        count += (Float.floatToRawIntBits(link[other]) - 1) >>> 31;
        link[other] += (float) level.weight(e);
      }
    }
    int best = clusterOf[v];
    size[best] -= level.size(v);
    volume[best] -= degree[v];
    long room = maxSize - level.size(v);
    float byChance = degree[v] / totalVolume;
    float bestRating = link[best] - byChance * volume[best];
    for (int i = 0; i < count; i++) {
      int other = scratch[i];
      float rating = link[other] - byChance * volume[other];
      link[other] = 0;
      if (rating > bestRating && size[other] <= room) {
        bestRating = rating;
        best = other;
      }
    }
    clusterOf[v] = best;
    size[best] += level.size(v);
    volume[best] += degree[v];
  }

  /** Numbers the clusters from 0, and packs the vertices that have no edge into clusters too. */
  private int number(Level level, byte[] labels, long maxSize, int[] clusterOf) {
    Arrays.fill(scratch, 0, level.vertices, -1);
    Arrays.fill(openCluster, -1);
    int clusters = 0;
    for (int v = 0; v < level.vertices; v++) {
      if (level.offsets[v] == level.offsets[v + 1]) {
        int open = openCluster[labels[v]];
        if (open >= 0 && size[open] + size[v] <= maxSize) {
          size[open] += size[v];
          clusterOf[v] = open;
        } else {
          openCluster[labels[v]] = v;
        }
      }
      if (scratch[clusterOf[v]] < 0) {
        scratch[clusterOf[v]] = clusters++;
      }
      clusterOf[v] = scratch[clusterOf[v]];
    }
    return clusters;
  }
}
