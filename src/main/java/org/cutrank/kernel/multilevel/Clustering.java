package org.cutrank.kernel.multilevel;

import java.util.Arrays;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.RandomBits;

/**
 * Randomised heavy-edge matching (Karypis and Kumar, 1998), rated by weight squared over size
 * (Holtgrewe, Sanders and Schulz, 2010). So that stars and fragments shrink too, a vertex may join
 * a pair that is already made, and those left over pair up with others that wanted the same
 * neighbour. Vertices with different labels never share a cluster.
 */
final class Clustering {
  /** The order is random within windows, which keeps a large graph's rows in the cache. */
  static final int WINDOW = 1 << 12;

  /** How much less a neighbour appeals once it has a partner. */
  private static final float TAKEN = 0.1f;

  static final int LABELS = 4;
  private static final int FREE = -1;

  private final int[] order = new int[WINDOW];
  private final int[] waitingAlone = new int[LABELS];

  // A round merges clusters into groups, which are the next round's clusters.
  private final int[] groupOf;
  private final float[] appeal;

  /** By cluster: a group that wanted it but found it too large, and has room for a companion. */
  private final int[] waiting;

  private long[] clusterSize;
  private long[] groupSize;
  private int groups;

  Clustering(int[][] ints, long[][] longs, float[][] floats) {
    groupOf = ints[0];
    appeal = floats[0];
    waiting = ints[1];
    clusterSize = longs[0];
    groupSize = longs[1];
  }

  /** Fills {@code clusterOf} and returns the number of clusters. */
  int cluster(
      Level level, byte[] labels, long maxSize, int rounds, RandomBits bits, int[] clusterOf) {
    int n = level.vertices;
    for (int v = 0; v < n; v++) {
      clusterOf[v] = v;
      groupSize[v] = level.size(v);
    }
    groups = n;
    // Later rounds merge clusters along single edges, for less than building the levels between.
    for (int round = 0; round < rounds; round++) {
      startRound();
      bits.permutation(order, Math.min(n, WINDOW));
      int salt = (int) bits.next();
      for (int first = 0; first < n; first += WINDOW) {
        for (int i = 0; i < Math.min(n, WINDOW); i++) {
          int v = first + order[i];
          if (v < n && groupOf[clusterOf[v]] == FREE) {
            place(clusterOf[v], labels[v], favourite(level, labels, clusterOf, v, salt), maxSize);
          }
        }
      }
      for (int v = 0; v < n; v++) {
        clusterOf[v] = groupOf[clusterOf[v]];
      }
    }
    return groups;
  }

  private void startRound() {
    long[] spent = clusterSize;
    clusterSize = groupSize;
    groupSize = spent;
    for (int c = 0; c < groups; c++) {
      appeal[c] = 1f / Math.max(1, clusterSize[c]);
    }
    Arrays.fill(groupOf, 0, groups, FREE);
    Arrays.fill(waiting, 0, groups, FREE);
    Arrays.fill(waitingAlone, FREE);
    groups = 0;
  }

  /** Returns the best-rated cluster next to a vertex, or FREE if no neighbour has its label. */
  private int favourite(Level level, byte[] labels, int[] clusterOf, int v, int salt) {
    int[] neighbors = level.neighbors;
    int label = labels[v];
    int scramble = (salt * (2 * v + 1)) >>> 1;
    appeal[clusterOf[v]] = 0;
    long best = (1L << 32) - 1;
    for (int e = level.offsets[v], end = level.offsets[v + 1]; e != end; e++) {
      int u = neighbors[e];
      int other = clusterOf[u];
      float weight = level.weight(e) + 0.01f;
      // Positive floats order as their bits do, so rating and tie-break make one key.
      int rating = Float.floatToRawIntBits(weight * appeal[other] * weight);
      long key = ((long) (rating & (((labels[u] ^ label) - 1) >> 31)) << 32) | (other ^ scramble);
      best += (key - best) & ((best - key) >> 63);
    }
    return best >>> 32 == 0 ? FREE : (int) best ^ scramble;
  }

  private void place(int cluster, int label, int favourite, long maxSize) {
    long room = maxSize - clusterSize[cluster];
    if (favourite == FREE) {
      waitingAlone[label] = joinOrWait(cluster, waitingAlone[label], room);
    } else if (groupOf[favourite] == FREE && clusterSize[favourite] <= room) {
      join(cluster, newGroup());
      join(favourite, groupOf[cluster]);
      appeal[cluster] = appeal[favourite];
    } else if (groupOf[favourite] != FREE && groupSize[groupOf[favourite]] <= room) {
      join(cluster, groupOf[favourite]);
      appeal[favourite] = appeal[cluster];
    } else {
      waiting[favourite] = joinOrWait(cluster, waiting[favourite], room);
    }
  }

  /** Joins a waiting group if there is one with room, and returns the group that waits now. */
  private int joinOrWait(int cluster, int group, long room) {
    boolean fits = group != FREE && groupSize[group] <= room;
    join(cluster, fits ? group : newGroup());
    return fits ? FREE : groupOf[cluster];
  }

  private int newGroup() {
    groupSize[groups] = 0;
    return groups++;
  }

  private void join(int cluster, int group) {
    groupOf[cluster] = group;
    groupSize[group] += clusterSize[cluster];
    appeal[cluster] = TAKEN / Math.max(1, groupSize[group]);
  }
}
