package org.cutrank.kernel.multilevel;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.kernel.core.Level;
import org.jspecify.annotations.Nullable;

/** A stack of ever coarser levels with a partition of each. Its buffers outlive a run. */
final class Hierarchy {
  private static final class PartitionedLevel {
    Level level = new Level();
    byte[] sides = {};
    int[] clusterOf = {};
  }

  /** The contraction's arrays, which are free between its calls. */
  final int[][] scratch;

  private final List<PartitionedLevel> levels = new ArrayList<>();
  private final Contraction contraction;
  private int depth;

  Hierarchy(Level input) {
    levels.add(new PartitionedLevel());
    levels.get(0).level = input;
    scratch = new int[3][input.vertices + 1];
    contraction = new Contraction(scratch);
  }

  /** Starts at the input graph, whose partition lives in the caller's array. */
  void start(byte[] sides) {
    depth = 0;
    levels.get(0).sides = sides;
  }

  int depth() {
    return depth;
  }

  Level level() {
    return levels.get(depth).level;
  }

  byte[] sides() {
    return levels.get(depth).sides;
  }

  /** Returns the array to fill with each vertex's cluster before {@link #coarsen}. */
  int[] clusterOf() {
    PartitionedLevel current = levels.get(depth);
    if (current.clusterOf.length < current.level.vertices) {
      current.clusterOf = new int[current.level.offsets.length];
    }
    return current.clusterOf;
  }

  /** Goes to the level of the clusters. A unit contraction, if given, serves unweighted edges. */
  void coarsen(int clusters, @Nullable UnitContraction unit) {
    PartitionedLevel fine = levels.get(depth++);
    if (depth == levels.size()) {
      levels.add(new PartitionedLevel());
    }
    PartitionedLevel coarse = levels.get(depth);
    if (unit != null && fine.level.weights == null) {
      unit.contract(fine.level, fine.clusterOf, clusters, coarse.level);
    } else {
      contraction.contract(fine.level, fine.clusterOf, clusters, coarse.level);
    }
    if (coarse.sides.length < clusters) {
      coarse.sides = new byte[coarse.level.offsets.length];
    }
  }

  /** Gives each cluster of the level just made the side that all its members have. */
  void carrySides() {
    PartitionedLevel fine = levels.get(depth - 1);
    byte[] coarse = sides();
    for (int v = 0; v < fine.level.vertices; v++) {
      coarse[fine.clusterOf[v]] = fine.sides[v];
    }
  }

  /** Goes to the next finer level, giving each vertex its cluster's side. */
  void project() {
    byte[] coarse = levels.get(depth--).sides;
    PartitionedLevel fine = levels.get(depth);
    for (int v = 0; v < fine.level.vertices; v++) {
      fine.sides[v] = coarse[fine.clusterOf[v]];
    }
  }
}
