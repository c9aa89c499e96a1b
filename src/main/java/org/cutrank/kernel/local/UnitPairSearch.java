package org.cutrank.kernel.local;

import org.cutrank.graph.Graph;

/** Kernighan-Lin on an unweighted graph: each exchange is the exact best pair. */
final class UnitPairSearch extends BucketSearch {
  private int pairA;
  private int pairB;

  UnitPairSearch(Graph graph) {
    super(graph);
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
      if (adjacent(a, b)) {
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
        if (!adjacent(a, b)) {
          pairA = a;
          pairB = b;
          return true;
        }
      }
    }
    return false;
  }
}
