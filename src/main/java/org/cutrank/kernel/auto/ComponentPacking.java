package org.cutrank.kernel.auto;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntRBTreeMap;
import java.util.Arrays;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;

/** Looks for whole components that add up to half the vertices, as nearly as the rule asks. */
final class ComponentPacking {
  /** The search takes N / 2 steps for each distinct size, so it is not tried beyond this. */
  private static final int MOST_DISTINCT_SIZES = 64;

  private final Graph graph;
  private final Balance balance;

  /** The search counts vertices; with weights, what it finds is only tried. */
  private final int mostOnASide;

  /** The vertices, one component after another. */
  private final int[] order;

  /** At a component's first place in {@link #order}, its size. */
  private final int[] sizeAt;

  /** By size: the number of components. */
  private final Int2IntRBTreeMap components = new Int2IntRBTreeMap();

  ComponentPacking(Graph graph, Balance balance) {
    this.balance = balance;
    mostOnASide = (int) Balance.of(graph.vertices(), balance.imbalance()).maxSideWeight();
    this.graph = graph;
    order = new int[graph.vertices()];
    sizeAt = new int[graph.vertices()];
  }

  /** Returns whether it found some. It overwrites {@code sides} either way. */
  boolean pack(byte[] sides) {
    int half = graph.vertices() / 2;
    components.clear();
    if (!findComponents(sides) || components.size() > MOST_DISTINCT_SIZES) {
      return false;
    }
    // Such a bisection cuts nothing, but no local search solves this subset sum reliably.
    int[] lastSize = reachableSums(half);
    while (half > 0 && lastSize[half] == 0) {
      half--;
    }
    if (graph.vertices() - half > mostOnASide) {
      return false;
    }
    components.clear();
    for (int sum = half; sum > 0; sum -= lastSize[sum]) {
      components.addTo(lastSize[sum], 1);
    }
    for (int first = 0; first < order.length; first += sizeAt[first]) {
      boolean chosen = components.addTo(sizeAt[first], -1) > 0;
      for (int i = first; i < first + sizeAt[first]; i++) {
        sides[order[i]] = (byte) (chosen ? 1 : 0);
      }
    }
    return balance.allows(sides);
  }

  /** Counts the components by size, and gives up on seeing one larger than a side. */
  private boolean findComponents(byte[] reached) {
    int[] offsets = graph.offsets();
    int[] neighbors = graph.neighbors();
    Arrays.fill(reached, (byte) 0);
    for (int root = 0, tail = 0; root < order.length; root++) {
      if (reached[root] == 0) {
        int first = tail;
        reached[root] = 1;
        order[tail++] = root;
        for (int head = first; head < tail; head++) {
          for (int e = offsets[order[head]]; e < offsets[order[head] + 1]; e++) {
            if (reached[neighbors[e]] == 0) {
              reached[neighbors[e]] = 1;
              order[tail++] = neighbors[e];
            }
          }
          if (tail - first > mostOnASide) {
            return false;
          }
        }
        sizeAt[first] = tail - first;
        components.addTo(tail - first, 1);
      }
    }
    return true;
  }

  /** Returns, for each sum, the size of the last component in a set that makes it, or 0. */
  private int[] reachableSums(int most) {
    int[] lastSize = new int[most + 1];
    int[] copiesUsed = new int[most + 1];
    for (Int2IntMap.Entry kind : components.int2IntEntrySet()) {
      int size = kind.getIntKey();
      Arrays.fill(copiesUsed, 0);
      for (int sum = size; sum <= most; sum++) {
        boolean restReachable = sum == size || lastSize[sum - size] > 0;
        if (lastSize[sum] == 0 && restReachable && copiesUsed[sum - size] < kind.getIntValue()) {
          lastSize[sum] = size;
          copiesUsed[sum] = copiesUsed[sum - size] + 1;
        }
      }
    }
    return lastSize;
  }
}
