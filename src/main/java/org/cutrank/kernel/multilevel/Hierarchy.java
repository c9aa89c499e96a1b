package org.cutrank.kernel.multilevel;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.graph.Graph;
import org.cutrank.kernel.core.Level;

/** A stack of ever coarser levels with a partition of each. Its buffers outlive a run. */
final class Hierarchy {
  private static final class Floor {
    final Level level;
    byte[] sides = {};
    int[] clusterOf = {};

    Floor(Level level) {
      this.level = level;
    }
  }

  private final List<Floor> floors = new ArrayList<>();
  private final Contraction contraction;
  private int depth;

  Hierarchy(Graph graph) {
    floors.add(new Floor(Level.of(graph)));
    contraction = new Contraction(graph.vertices());
  }

  /** Starts at the input graph, whose partition lives in the caller's array. */
  void start(byte[] sides) {
    depth = 0;
    floors.get(0).sides = sides;
  }

  int depth() {
    return depth;
  }

  Level level() {
    return floors.get(depth).level;
  }

  byte[] sides() {
    return floors.get(depth).sides;
  }

  /** Returns the array to fill with each vertex's cluster before {@link #coarsen}. */
  int[] clusterOf() {
    Floor floor = floors.get(depth);
    if (floor.clusterOf.length < floor.level.vertices) {
      floor.clusterOf = new int[floor.level.offsets.length];
    }
    return floor.clusterOf;
  }

  /** Contracts the clusters and goes to the level they make. */
  void coarsen(int clusters) {
    Floor fine = floors.get(depth++);
    if (depth == floors.size()) {
      floors.add(new Floor(new Level()));
    }
    Floor coarse = floors.get(depth);
    contraction.contract(fine.level, fine.clusterOf, clusters, coarse.level);
    if (coarse.sides.length < clusters) {
      coarse.sides = new byte[coarse.level.offsets.length];
    }
  }

  /** Coarsens as above, where each cluster lies on one side, and carries the sides along. */
  void coarsenWithSides(int clusters) {
    Floor fine = floors.get(depth);
    coarsen(clusters);
    byte[] coarse = sides();
    for (int v = 0; v < fine.level.vertices; v++) {
      coarse[fine.clusterOf[v]] = fine.sides[v];
    }
  }

  /** Goes to the next finer level, giving each vertex its cluster's side. */
  void project() {
    byte[] coarse = floors.get(depth--).sides;
    Floor fine = floors.get(depth);
    for (int v = 0; v < fine.level.vertices; v++) {
      fine.sides[v] = coarse[fine.clusterOf[v]];
    }
  }
}
