package org.cutrank.source.file.parse;

import static it.unimi.dsi.fastutil.Arrays.quickSort;

import it.unimi.dsi.fastutil.Swapper;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Each vertex's neighbours, before they become a graph. Weights are {@link Decimals} codes. */
public final class AdjacencyRows {
  public final int[] offsets;
  public int[] neighbors;
  long @Nullable [] weights;
  public long loops;
  public long repeats;

  private final Decimals decimals;

  public AdjacencyRows(
      int[] offsets, int[] neighbors, long @Nullable [] weights, Decimals decimals) {
    this.offsets = offsets;
    this.neighbors = neighbors;
    this.weights = weights;
    this.decimals = decimals;
  }

  public int edges() {
    return neighbors.length / 2;
  }

  /** Sorts every row, drops loops, and merges repeats into their largest weight. */
  public void simplify() {
    int kept = 0;
    for (int v = 0, from = 0; v + 1 < offsets.length; v++) {
      int to = offsets[v + 1];
      if (isSimple(v, from, to) && kept == from) {
        kept = to;
      } else {
        sort(from, to);
        kept = compact(v, from, to, kept);
      }
      offsets[v + 1] = kept;
      from = to;
    }
    if (kept < neighbors.length) {
      neighbors = Arrays.copyOf(neighbors, kept);
      weights = weights == null ? null : Arrays.copyOf(weights, kept);
    }
  }

  private boolean isSimple(int v, int from, int to) {
    int[] row = neighbors;
    for (int e = from, previous = -1; e < to; previous = row[e++]) {
      if (row[e] <= previous || row[e] == v) {
        return false;
      }
    }
    return true;
  }

  private void sort(int from, int to) {
    int[] row = neighbors;
    long[] codes = weights;
    if (codes == null) {
      Arrays.sort(row, from, to);
      return;
    }
    Swapper swapBoth =
        (a, b) -> {
          IntArrays.swap(row, a, b);
          LongArrays.swap(codes, a, b);
        };
    quickSort(from, to, (a, b) -> Integer.compare(row[a], row[b]), swapBoth);
  }

  private int compact(int v, int from, int to, int start) {
    int kept = start;
    for (int e = from; e < to; e++) {
      if (neighbors[e] == v) {
        loops++;
      } else if (kept > start && neighbors[kept - 1] == neighbors[e]) {
        repeats++;
        if (weights != null) {
          weights[kept - 1] = decimals.max(weights[kept - 1], weights[e]);
        }
      } else {
        if (weights != null) {
          weights[kept] = weights[e];
        }
        neighbors[kept++] = neighbors[e];
      }
    }
    return kept;
  }

  /** Returns the position of u in the sorted row of v, or a negative number. */
  public int find(int v, int u) {
    return Arrays.binarySearch(neighbors, offsets[v], offsets[v + 1], u);
  }

  /** Gives both directions of each edge the larger weight, and returns how many differed. */
  public int equalizeWeights() {
    long[] codes = weights;
    int differing = 0;
    for (int v = 0; codes != null && v + 1 < offsets.length; v++) {
      for (int e = offsets[v]; e < offsets[v + 1] && neighbors[e] < v; e++) {
        int reverse = find(neighbors[e], v);
        if (reverse >= 0 && codes[reverse] != codes[e]) {
          differing += decimals.compare(codes[e], codes[reverse]) == 0 ? 0 : 1;
          codes[e] = decimals.max(codes[e], codes[reverse]);
          codes[reverse] = codes[e];
        }
      }
    }
    return differing;
  }
}
