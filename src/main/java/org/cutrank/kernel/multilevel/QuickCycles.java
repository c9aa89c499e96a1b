package org.cutrank.kernel.multilevel;

import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.SearchWeights;

/**
 * Cycles that save on coarsening, where most time goes. {@link BallClustering} makes the first
 * level, and one round of {@link LabelPropagation} each later one. Matching makes only the last.
 */
public sealed class QuickCycles extends Cycles permits ThoroughCycles {
  // A smaller level is cheap whichever way it is clustered, and a rougher way costs cut there.
  private static final int MIN_VERTICES_FOR_BALLS = 1000;
  private static final int MIN_VERTICES_FOR_PROPAGATION = 200;

  /** The most that propagation puts in a cluster, in average vertices of the level. */
  private static final int CLUSTER_GROWTH = 16;

  /** The starts share the levels down to 1 / 24 of the arcs, but not below this many. */
  private static final int MIN_FORK_ARCS = 1000;

  private static final int QUICK_FORK_SHRINKAGE = 24;

  /** With one cycle there is no second draw, so this lies between what meshes and trees like. */
  private static final double SLACK = 0.5;

  private static final int REBALANCING_SWEEPS = 4;

  public QuickCycles(CycleParts parts) {
    this(parts, QUICK_FORK_SHRINKAGE);
  }

  QuickCycles(CycleParts parts, int forkShrinkage) {
    super(parts);
    forkArcs = Math.max(MIN_FORK_ARCS, input.arcs() / forkShrinkage);
    unitContraction = parts.unitContraction();
    rebalancingSweeps = REBALANCING_SWEEPS;
  }

  @Override
  public void forget() {
    choices.rebalances = CycleChoices.hasHubs(input);
    typicalEdge = choices.rebalances ? SearchWeights.typical(input) : 1;
  }

  @Override
  void start(long seed, byte[] sides, boolean isFresh) {
    super.start(seed, sides, isFresh);
    slack = SLACK;
  }

  @Override
  int cluster(long maxSize, int rounds) {
    Level level = hierarchy.level();
    int[] clusterOf = hierarchy.clusterOf();
    int clusters = level.vertices;
    if (level == input && level.vertices > MIN_VERTICES_FOR_BALLS) {
      clusters = parts.balls.cluster(level, hierarchy.sides(), maxSize, bits, clusterOf);
    } else if (level.vertices > MIN_VERTICES_FOR_PROPAGATION) {
      double averageSize = (double) level.totalSize / level.vertices;
      long limit = Math.min(maxSize / 2, (long) (averageSize * CLUSTER_GROWTH));
      clusters = parts.propagation.clusterOnce(level, hierarchy.sides(), limit, bits, clusterOf);
    }
    boolean shrinksEnough = clusters <= MAX_KEPT_WITHOUT_MATCHING * level.vertices;
    return shrinksEnough ? clusters : super.cluster(maxSize, rounds);
  }

  @Override
  void loadProjection() {
    refiner.loadProjection(hierarchy.level(), hierarchy.sides(), hierarchy.clusterOf());
  }
}
