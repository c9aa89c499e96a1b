package org.cutrank.kernel.core;

/** Running sums of a level's arc weights, in windows, which spare a mispredicted loop a row. */
final class ArcSums {
  private static final int WINDOW = 512;

  /** The weight of all arcs before a place in the window. A row's sum is the difference of two. */
  final long[] total = new long[WINDOW + 1];

  /** The same for the arcs that lead to side 1. */
  final long[] toOne = new long[WINDOW + 1];

  private Level level = new Level();
  private byte[] sides = {};
  private int first;
  private int length;

  void start(Level level, byte[] sides) {
    this.level = level;
    this.sides = sides;
    first = 0;
    length = 0;
    total[0] = 0;
    toOne[0] = 0;
  }

  /** Moves the window forward to hold the sums before an arc, and returns their place. */
  int reach(int arc) {
    while (arc > first + length) {
      advance();
    }
    return arc - first;
  }

  private void advance() {
    long all = total[length];
    long one = toOne[length];
    first += length;
    length = Math.min(WINDOW, level.arcs() - first);
    int[] neighbors = level.neighbors;
    for (int i = 0; i < length; i++) {
      long weight = level.weight(first + i);
      all += weight;
      one += weight & -sides[neighbors[first + i]];
      total[i + 1] = all;
      toOne[i + 1] = one;
    }
  }
}
