package org.cutrank.kernel.local;

import org.cutrank.graph.Graph;

/** Fiduccia-Mattheyses on an unweighted graph. An exchange is two single moves. */
final class UnitMoveSearch extends BucketSearch {
  private int high;
  private int low;

  UnitMoveSearch(Graph graph) {
    super(graph);
  }

  @Override
  int sweep(int exchanges) {
    fillBuckets();
    high = next.length - 1;
    low = vertices;
    int gained = 0;
    int mostGained = 0;
    int keep = 0;
    for (int count = 0; count < 2 * exchanges; count += 2) {
      // The best vertex of either side and then, with the gains updated, the best of the other.
      if (bestGainOnSideZero() >= bestGainOnSideOne()) {
        gained += moveFromSideZero(count) + moveFromSideOne(count + 1);
      } else {
        gained += moveFromSideOne(count + 1) + moveFromSideZero(count);
      }
      if (gained > mostGained) {
        mostGained = gained;
        keep = count + 2;
      }
    }
    return keep;
  }

  private int bestGainOnSideZero() {
    while (next[high] == high) {
      high--;
    }
    return high - zeroOfSideOne - 2 * band;
  }

  private int bestGainOnSideOne() {
    while (next[low] == low) {
      low++;
    }
    return zeroOfSideOne - low;
  }

  private int moveFromSideZero(int place) {
    int gain = bestGainOnSideZero();
    int v = next[high];
    moved[place] = v;
    retire(v, -band);
    for (int e = offsets[v], end = offsets[v + 1]; e != end; e++) {
      high = Math.max(high, shift(neighbors[e], 2));
    }
    return gain;
  }

  private int moveFromSideOne(int place) {
    int gain = bestGainOnSideOne();
    int v = next[low];
    moved[place] = v;
    retire(v, band);
    for (int e = offsets[v], end = offsets[v + 1]; e != end; e++) {
      low = Math.min(low, shift(neighbors[e], -2));
    }
    return gain;
  }
}
