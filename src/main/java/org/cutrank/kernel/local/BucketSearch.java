package org.cutrank.kernel.local;

import org.cutrank.graph.Graph;
import org.cutrank.kernel.core.RowUpdates;

/**
 * Gain buckets for sweeps over an unweighted graph in O(N + M), laid out to avoid branches.
 *
 * <p>A vertex's field is its neighbours on side 1 less those on side 0: its gain on side 0, and
 * minus its gain on side 1. Buckets are circular lists whose heads are nodes after the vertices, in
 * three bands ordered by field: side 1, moved vertices, side 0. A move then shifts every neighbour
 * by the same step whatever its band, side 0's best bucket is the highest in use, and side 1's is
 * the lowest.
 */
abstract class BucketSearch extends PairSearch {
  final int[] next;
  final int band;
  final int zeroOfSideOne;

  /** Bit (u mod 64) is set for each neighbour u, which rules out most pairs without a search. */
  private final long[] neighborBits = new long[vertices];

  private final int[] field = new int[vertices];
  private final int[] bucket = new int[vertices];
  private final int[] previous;

  BucketSearch(Graph graph) {
    super(graph);
    int maxDegree = RowUpdates.longestRow(graph);
    band = 2 * maxDegree + 1;
    zeroOfSideOne = vertices + maxDegree;
    next = new int[vertices + 3 * band];
    previous = new int[next.length];
  }

  @Override
  final long computeGains() {
    long across = 0;
    for (int v = 0; v < vertices; v++) {
      int onSideOne = 0;
      long present = 0;
      for (int e = offsets[v], end = offsets[v + 1]; e != end; e++) {
        onSideOne += side[neighbors[e]];
        present |= 1L << neighbors[e];
      }
      field[v] = 2 * onSideOne - graph.degree(v);
      neighborBits[v] = present;
      across += onSideOne & (side[v] - 1);
    }
    return across;
  }

  @Override
  final long shiftGains(int vertex, int direction) {
    RowUpdates.addToNeighbors(graph, vertex, field, 2 * direction);
    return (long) field[vertex] * direction;
  }

  final boolean adjacent(int a, int b) {
    return ((neighborBits[a] >>> b) & (neighborBits[b] >>> a) & 1) != 0 && edgeBetween(a, b) >= 0;
  }

  final void fillBuckets() {
    for (int head = vertices; head < next.length; head++) {
      next[head] = head;
      previous[head] = head;
    }
    for (int v = 0; v < vertices; v++) {
      push(v, zeroOfSideOne + field[v] + (2 * band & (side[v] - 1)));
    }
  }

  /** Takes a vertex out of the sweep, by a step of -1 band from side 0 or +1 band from side 1. */
  final void retire(int v, int step) {
    unlink(v);
    next[v] = v;
    previous[v] = v;
    bucket[v] += step;
  }

  /** Moves a vertex to the front of another bucket, and returns that bucket's head. */
  final int shift(int v, int step) {
    int head = bucket[v] + step;
    unlink(v);
    push(v, head);
    return head;
  }

  private void unlink(int v) {
    int before = previous[v];
    int after = next[v];
    next[before] = after;
    previous[after] = before;
  }

  private void push(int v, int head) {
    int first = next[head];
    bucket[v] = head;
    next[v] = first;
    previous[v] = head;
    previous[first] = v;
    next[head] = v;
  }
}
