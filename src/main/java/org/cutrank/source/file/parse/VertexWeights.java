package org.cutrank.source.file.parse;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.cutrank.graph.Graph;
import org.cutrank.support.InputException;
import org.jspecify.annotations.Nullable;

/** A file's vertex weights, or why they cannot be used. A vertex without one weighs 1. */
public final class VertexWeights {
  private final LongArrayList weights = new LongArrayList();
  @Nullable String refusal;

  public void set(int vertex, long weight) {
    while (weights.size() <= vertex) {
      weights.add(1);
    }
    weights.set(vertex, weight);
  }

  void renumber(int[] newNumbers) {
    long[] old = weights.toLongArray();
    weights.clear();
    for (int v = 0; v < old.length; v++) {
      set(newNumbers[v], old[v]);
    }
  }

  public boolean arePresent() {
    return refusal != null || !weights.isEmpty();
  }

  public long @Nullable [] toArray(int vertices, String file) {
    if (refusal != null) {
      throw new InputException(refusal);
    } else if (weights.isEmpty()) {
      return null;
    }
    long[] all = new long[vertices];
    long total = 0;
    for (int v = 0; v < vertices; v++) {
      all[v] = v < weights.size() ? weights.getLong(v) : 1;
      if (all[v] > Graph.MAX_TOTAL_WEIGHT - total) {
        throw InputException.in(file, "the vertex weights sum to more than 2^60; rescale them");
      }
      total += all[v];
    }
    return all;
  }
}
