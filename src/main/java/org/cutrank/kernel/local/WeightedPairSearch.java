package org.cutrank.kernel.local;

import java.util.Arrays;
import org.cutrank.graph.Graph;
import org.cutrank.kernel.core.GainHeap;

/** Kernighan-Lin on a weighted graph, with heaps: O(M log N) a sweep on a sparse graph. */
final class WeightedPairSearch extends PairSearch {
  private final long[] weights;

  /** The weight to side 1 less the weight to side 0. */
  private final long[] field = new long[vertices];

  private final boolean[] locked = new boolean[vertices];
  private final GainHeap heap = new GainHeap(vertices);
  private long pairGain;
  private int pairA;
  private int pairB;

  WeightedPairSearch(Graph graph, long[] weights) {
    super(graph);
    this.weights = weights;
  }

  @Override
  long computeGains() {
    Arrays.fill(field, 0);
    for (int v = 0; v < vertices; v++) {
      addToNeighbors(v, 2 * side[v] - 1);
    }
    return graph.cut(side);
  }

  @Override
  long shiftGains(int vertex, int direction) {
    addToNeighbors(vertex, 2 * direction);
    return field[vertex] * direction;
  }

  private void addToNeighbors(int vertex, int multiple) {
    for (int e = offsets[vertex]; e < offsets[vertex + 1]; e++) {
      field[neighbors[e]] += multiple * weights[e];
    }
  }

  @Override
  int sweep(int exchanges) {
    heap.clear();
    for (int v = 0; v < vertices; v++) {
      locked[v] = false;
      heap.insert(v, side[v], side[v] == 0 ? field[v] : -field[v]);
    }
    long gained = 0;
    long mostGained = 0;
    int keep = 0;
    for (int count = 0; count < 2 * exchanges; count += 2) {
      pairGain = Long.MIN_VALUE;
      searchSideZero(0);
      moved[count] = pairA;
      moved[count + 1] = pairB;
      lock(pairA);
      lock(pairB);
      gained += pairGain;
      if (gained > mostGained) {
        mostGained = gained;
        keep = count + 2;
      }
    }
    return keep;
  }

  // An edge only lowers a pair's gain, so a subtree whose root cannot win is skipped whole.
  private void searchSideZero(int place) {
    if (place < heap.size(0) && heap.gain(heap.at(0, place)) + heap.gain(heap.top(1)) > pairGain) {
      searchSideOne(heap.at(0, place), 0);
      searchSideZero(2 * place + 1);
      searchSideZero(2 * place + 2);
    }
  }

  private void searchSideOne(int a, int place) {
    if (place >= heap.size(1)) {
      return;
    }
    int b = heap.at(1, place);
    long bound = heap.gain(a) + heap.gain(b);
    if (bound > pairGain) {
      int edge = edgeBetween(a, b);
      long gain = edge < 0 ? bound : bound - 2 * weights[edge];
      if (gain > pairGain) {
        pairGain = gain;
        pairA = a;
        pairB = b;
      }
      searchSideOne(a, 2 * place + 1);
      searchSideOne(a, 2 * place + 2);
    }
  }

  private void lock(int v) {
    locked[v] = true;
    heap.remove(v, side[v]);
    for (int e = offsets[v]; e < offsets[v + 1]; e++) {
      int u = neighbors[e];
      if (!locked[u]) {
        heap.update(u, side[u], heap.gain(u) + (side[u] == side[v] ? 2 : -2) * weights[e]);
      }
    }
  }
}
