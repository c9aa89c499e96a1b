package org.cutrank.kernel.local;

import org.cutrank.graph.Graph;
import org.cutrank.kernel.core.Rows;

/**
 * Kernighan-Lin on an unweighted graph, in O(N + M) a sweep, laid out to avoid branches.
 *
 * <p>A vertex's field is its neighbours on side 1 less those on side 0: its gain on side 0, and
 * minus its gain on side 1. Buckets are circular lists whose heads are nodes after the vertices, in
 * three bands ordered by field: side 1, moved vertices, side 0. A move then shifts every neighbour
 * by the same step whatever its band, side 0's best bucket is the highest in use, and side 1's is
 * the lowest.
 */
final class UnitPairSearch extends PairSearch {
  private final int[] field;
  private final int[] bucket;
  private final int[] next;
  private final int[] previous;

  /** Bit (u mod 64) is set for each neighbour u, which rules out most pairs without a search. */
  private final long[] neighborBits;

  private final int band;
  private final int zeroOfSideOne;
  private int pairA;
  private int pairB;

  UnitPairSearch(Graph graph) {
    super(graph);
    int maxDegree = 0;
    for (int v = 0; v < vertices; v++) {
      maxDegree = Math.max(maxDegree, graph.degree(v));
    }
    band = 2 * maxDegree + 1;
    zeroOfSideOne = vertices + maxDegree;
    field = new int[vertices];
    bucket = new int[vertices];
    neighborBits = new long[vertices];
    next = new int[vertices + 3 * band];
    previous = new int[next.length];
  }

  @Override
  long computeGains() {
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
  long shiftGains(int vertex, int direction) {
    Rows.addToNeighbors(graph, vertex, field, 2 * direction);
    return (long) field[vertex] * direction;
  }

  @Override
  int sweep(int exchanges) {
    fillBuckets();
    int[] next = this.next;
    int high = next.length - 1;
    int low = vertices;
    int gained = 0;
    int mostGained = 0;
    int keep = 0;
    for (int count = 0; count < 2 * exchanges; count += 2) {
      while (next[high] == high) {
        high--;
      }
      while (next[low] == low) {
        low++;
      }
      int a = next[high];
      int b = next[low];
      if (((neighborBits[a] >>> b) & (neighborBits[b] >>> a) & 1) != 0 && edgeBetween(a, b) >= 0) {
        gained += searchPairs(high, low);
        a = pairA;
        b = pairB;
      } else {
        gained += high - low - 2 * band;
      }
      moved[count] = a;
      moved[count + 1] = b;
      retire(a, -band);
      retire(b, band);
      for (int e = offsets[a], end = offsets[a + 1]; e != end; e++) {
        high = Math.max(high, shift(neighbors[e], 2));
      }
      for (int e = offsets[b], end = offsets[b + 1]; e != end; e++) {
        low = Math.min(low, shift(neighbors[e], -2));
      }
      if (gained > mostGained) {
        mostGained = gained;
        keep = count + 2;
      }
    }
    return keep;
  }

  private void fillBuckets() {
    for (int head = vertices; head < next.length; head++) {
      next[head] = head;
      previous[head] = head;
    }
    for (int v = 0; v < vertices; v++) {
      push(v, zeroOfSideOne + field[v] + (2 * band & (side[v] - 1)));
    }
  }

  /** Finds the best pair when the two best vertices are adjacent, and returns its gain. */
  private int searchPairs(int high, int low) {
    pairA = next[high];
    pairB = next[low];
    int bound = high - low - 2 * band;
    // An edge costs 2, so only a pair without one, less than 2 below the bound, is better.
    for (int loss = 0; loss < 2; loss++) {
      for (int lossA = 0; lossA <= loss; lossA++) {
        if (findApart(high - lossA, low + loss - lossA)) {
          return bound - loss;
        }
      }
    }
    return bound - 2;
  }

  private boolean findApart(int headA, int headB) {
    if (headA < vertices + 2 * band || headB >= vertices + band || next[headB] == headB) {
      return false;
    }
    for (int a = next[headA]; a != headA; a = next[a]) {
      for (int b = next[headB]; b != headB; b = next[b]) {
        if (edgeBetween(a, b) < 0) {
          pairA = a;
          pairB = b;
          return true;
        }
      }
    }
    return false;
  }

  private void retire(int v, int step) {
    unlink(v);
    next[v] = v;
    previous[v] = v;
    bucket[v] += step;
  }

  private int shift(int v, int step) {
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
