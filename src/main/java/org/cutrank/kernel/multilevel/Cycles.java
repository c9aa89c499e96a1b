package org.cutrank.kernel.multilevel;

import java.util.Arrays;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.PassRule;
import org.cutrank.kernel.core.RandomBits;
import org.cutrank.kernel.core.Refiner;
import org.jspecify.annotations.Nullable;

/** Randomised multilevel V-cycles on one graph: from nothing, or from two partitions. */
public sealed class Cycles permits FlowCycles, QuickCycles {
  /** No cluster holds more than this share of the vertices, inverted. */
  private static final int FEWEST_CLUSTERS = 16;

  /** Coarsening ends when a level would keep this share of the vertices. */
  private static final double STALLED = 0.92;

  /** Where another clustering would keep more than this share, matching takes over. */
  static final double MAX_KEPT_WITHOUT_MATCHING = 0.8;

  /** Several starts are made from the first level with at most 1 / 6 of the edges. */
  private static final int FORK_SHRINKAGE = 6;

  private static final int GROWINGS = 2;

  /** Above this many arcs, levels whose edges barely shrink are skipped to save time and memory. */
  private static final int LARGE = 1 << 16;

  private static final double BARELY_SHRUNK = 0.7;
  private static final int SKIPPING_ROUNDS = 3;

  /** A pass that gains less than this share of the cut, inverted, counts as failed. */
  private static final int WORTHWHILE = 2000;

  /** Failed passes are retried while they have started from under 1 / 20 of the vertices in all. */
  private static final int RETRY_SHARE = 20;

  private static final int MOST_FAILED_PASSES = 4;
  private static final int SLACK_OCTAVES = 5;

  final RandomBits bits = new RandomBits();
  final CycleParts parts;
  final Level input;
  final Hierarchy hierarchy;
  final Refiner refiner;
  final CycleChoices choices = new CycleChoices();
  private final Rebalancing rebalancing;
  private final byte[] bestStart;
  private final byte[] bestGrown;

  /** The imbalance allowed on coarse levels, in largest vertices, drawn anew for each cycle. */
  double slack;

  /** The starts are made from the first level that has at most this many arcs. */
  int forkArcs;

  @Nullable UnitContraction unitContraction;
  int rebalancingSweeps;
  double typicalEdge;

  Cycles(CycleParts parts) {
    this.parts = parts;
    input = parts.input;
    hierarchy = parts.hierarchy;
    refiner = parts.refiner;
    rebalancing = new Rebalancing(refiner);
    forkArcs = input.arcs() / FORK_SHRINKAGE;
    bestStart = new byte[input.vertices];
    bestGrown = new byte[input.vertices];
  }

  /** Begins a run, which must not depend on earlier ones. */
  public void forget() {}

  /** Finds a balanced partition from nothing and returns its cut. */
  public long fresh(long seed, byte[] sides) {
    start(seed, sides, true);
    Arrays.fill(sides, (byte) 0);
    coarsen(forkArcs);
    int fork = hierarchy.depth();
    keepBestOf(choices.starts, bestStart, () -> startFrom(fork));
    return finish();
  }

  private void startFrom(int fork) {
    Arrays.fill(hierarchy.sides(), 0, hierarchy.level().vertices, (byte) 0);
    coarsen(-1);
    keepBestOf(GROWINGS, bestGrown, this::grow);
    refineUpTo(fork);
  }

  /** Returns the cut of a child, which is refined from the first parent and is rarely worse. */
  public final long combine(long seed, byte[] parent, byte[] other, byte[] child) {
    // Only edges that neither parent cuts are contracted, so that both parents survive on the
    // coarsest level (Sanders and Schulz, 2012).
    start(seed, child, false);
    for (int v = 0; v < child.length; v++) {
      child[v] = (byte) (parent[v] | (other[v] << 1));
    }
    coarsen(-1);
    byte[] labels = hierarchy.sides();
    for (int v = 0; v < hierarchy.level().vertices; v++) {
      labels[v] &= 1;
    }
    load();
    refine();
    return finish();
  }

  private long finish() {
    refineUpTo(0);
    return parts.repair.finish(hierarchy.sides());
  }

  void start(long seed, byte[] sides, boolean isFresh) {
    rebalancing.forgetPrice();
    bits.seed(seed);
    hierarchy.start(sides);
    // Meshes gain from room to move; tree-like graphs cannot repair an imbalance cheaply later.
    slack = Math.scalb(2.0, -bits.below(SLACK_OCTAVES));
  }

  /** Coarsens, with the sides as labels, until the level has few enough arcs or vertices. */
  private void coarsen(int enoughArcs) {
    int rounds = 1;
    while (hierarchy.level().vertices > choices.coarsest && hierarchy.level().arcs() > enoughArcs) {
      Level fine = hierarchy.level();
      long maxSize = Math.max(2, fine.totalSize / FEWEST_CLUSTERS);
      int clusters = cluster(maxSize, rounds);
      if (clusters > STALLED * fine.vertices) {
        return;
      }
      hierarchy.coarsen(clusters, unitContraction);
      hierarchy.carrySides();
      int left = hierarchy.level().arcs();
      rounds = left > LARGE && left > BARELY_SHRUNK * fine.arcs() ? SKIPPING_ROUNDS : 1;
    }
  }

  /** Clusters the present level and returns the number of clusters. */
  int cluster(long maxSize, int rounds) {
    return parts.clustering.cluster(
        hierarchy.level(), hierarchy.sides(), maxSize, rounds, bits, hierarchy.clusterOf());
  }

  /** Repeats an attempt that ends with the refiner loaded on this level, and keeps the best. */
  private void keepBestOf(int attempts, byte[] best, Runnable attempt) {
    int vertices = hierarchy.level().vertices;
    long bestCut = Long.MAX_VALUE;
    long bestExcess = Long.MAX_VALUE;
    for (int i = 0; i == 0 || (i < attempts && !parts.outOfTime.getAsBoolean()); i++) {
      attempt.run();
      long excess = refiner.excess(tolerance());
      if (excess < bestExcess || (excess == bestExcess && refiner.cut() < bestCut)) {
        bestExcess = excess;
        bestCut = refiner.cut();
        System.arraycopy(hierarchy.sides(), 0, best, 0, vertices);
      }
    }
    System.arraycopy(best, 0, hierarchy.sides(), 0, vertices);
    load();
  }

  /** Restoring the balance from a single vertex grows a region greedily around it. */
  private void grow() {
    int vertices = hierarchy.level().vertices;
    Arrays.fill(hierarchy.sides(), 0, vertices, (byte) 0);
    hierarchy.sides()[bits.below(vertices)] = 1;
    load();
    makePasses();
  }

  private void load() {
    refiner.load(hierarchy.level(), hierarchy.sides());
  }

  /** Hands the refiner the projection of the partition that it holds. */
  void loadProjection() {
    load();
  }

  private void refineUpTo(int depth) {
    while (hierarchy.depth() > depth) {
      hierarchy.project();
      loadProjection();
      refine();
    }
  }

  /** Improves the partition that the refiner has just taken on from a coarser level. */
  void refine() {
    if (choices.rebalances) {
      rebalance(choices.heat, choices.stiffness);
    }
    makePasses();
  }

  final void rebalance(double heat, double stiffness) {
    rebalancing.run(bits, rebalancingSweeps, heat * typicalEdge, stiffness);
  }

  /** On a mesh the boundary is short, so a failed pass is cheap to retry with other ties. */
  final void makePasses() {
    Level level = hierarchy.level();
    PassRule rule = PassRule.of(tolerance(), 10 + (int) Math.sqrt(level.vertices));
    int failed = 0;
    while (failed < MOST_FAILED_PASSES
        && (long) failed * RETRY_SHARE * refiner.candidates() <= level.vertices) {
      long before = refiner.cut();
      boolean wasBalanced = refiner.excess(rule.keepTolerance()) == 0;
      refiner.shuffleCandidates(bits);
      boolean improved = refiner.pass(rule, false);
      boolean worthwhile = !wasBalanced || before - refiner.cut() > before / WORTHWHILE;
      failed = improved && worthwhile ? 0 : failed + 1;
    }
  }

  final long tolerance() {
    Level level = hierarchy.level();
    long room = hierarchy.depth() == 0 ? 0 : (long) Math.max(1, slack * level.largestSize);
    return Math.max(level.tolerance, room);
  }
}
