package org.cutrank.kernel.multilevel;

import java.util.Arrays;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.RandomBits;

/**
 * Covers a level with small breadth-first balls. It rates no neighbour and reads few of the rows,
 * so it costs less than one matching and shrinks the level as two or three do. Vertices with
 * different labels never share a ball.
 */
final class BallClustering {
  // A ball grows until it has this many vertices, drawn anew for each. Equal balls would tile a
  // regular mesh, and favour cuts along the tiles.
  private static final int MIN_VERTICES = 4;
  private static final int MAX_VERTICES = 10;

  /** A vertex above this multiple of the mean degree joins only the ball of one of its leaves. */
  private static final long HUB_DEGREE = 2;

  private static final int FREE = -1;

  private final int[] members;

  /** By ball: the size that it can still take. */
  private final long[] room;

  private int hubDegree;

  BallClustering(int[][] ints, long[][] longs) {
    members = ints[0];
    room = longs[0];
  }

  /** Fills {@code clusterOf} and returns the number of clusters. */
  int cluster(Level level, byte[] labels, long maxSize, RandomBits bits, int[] clusterOf) {
    int n = level.vertices;
    hubDegree = (int) (HUB_DEGREE * level.arcs() / n);
    Arrays.fill(clusterOf, 0, n, FREE);
    int clusters = 0;
    for (int start = bits.below(n), i = start - n; i < start; i++) {
      int centre = i < 0 ? i + n : i;
      if (clusterOf[centre] == FREE) {
        clusterOf[centre] = clusters;
        room[clusters] = maxSize - level.size(centre);
        int wanted = MIN_VERTICES + bits.below(MAX_VERTICES - MIN_VERTICES + 1);
        boolean isAlone = grow(level, labels, centre, wanted, clusterOf) == 1;
        clusters += isAlone && joinNeighbor(level, labels, centre, clusterOf) ? 0 : 1;
      }
    }
    return clusters;
  }

  /** Returns the number of vertices in the ball. */
  private int grow(Level level, byte[] labels, int centre, int wanted, int[] clusterOf) {
    int ball = clusterOf[centre];
    members[0] = centre;
    int count = 1;
    for (int next = 0; next < count && count < wanted; next++) {
      int v = members[next];
      long minWeight = meanWeight(level, v);
      for (int e = level.offsets[v], end = level.offsets[v + 1]; e != end; e++) {
        int u = level.neighbors[e];
        if (clusterOf[u] == FREE
            && level.weight(e) >= minWeight
            && admits(level, labels, ball, v, u)) {
          clusterOf[u] = ball;
          room[ball] -= level.size(u);
          members[count++] = u;
        }
      }
    }
    return count;
  }

  /** Puts a vertex that is left over in a neighbour's ball, and returns whether it could. */
  private boolean joinNeighbor(Level level, byte[] labels, int v, int[] clusterOf) {
    long minWeight = meanWeight(level, v);
    for (int e = level.offsets[v], end = level.offsets[v + 1]; e != end; e++) {
      int u = level.neighbors[e];
      int ball = clusterOf[u];
      if (ball != FREE && level.weight(e) >= minWeight && admits(level, labels, ball, u, v)) {
        clusterOf[v] = ball;
        room[ball] -= level.size(v);
        return true;
      }
    }
    return false;
  }

  /** A single edge to any but a leaf says too little about where a hub belongs. */
  private boolean admits(Level level, byte[] labels, int ball, int member, int other) {
    return (level.degree(other) <= hubDegree || level.degree(member) == 1)
        && level.size(other) <= room[ball]
        && labels[other] == labels[member];
  }

  /** A ball spreads only along the edges of a vertex that are at least this heavy. */
  private static long meanWeight(Level level, int v) {
    return level.weights == null ? 1 : level.weightedDegree(v) / Math.max(1, level.degree(v));
  }
}
