package org.cutrank.kernel.sweep;

import org.cutrank.graph.Graph;
import org.cutrank.kernel.core.BalanceRepair;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.PassRule;
import org.cutrank.kernel.core.RandomBits;
import org.cutrank.kernel.core.Refiner;
import org.jspecify.annotations.Nullable;

/** Sweeps, then one short FM pass, which restores the balance and sees the exact weights. */
public abstract class Sweeper {
  private static final int PATIENCE = 20;

  /** Makes a sweeper for a graph and the same graph as a level. */
  public interface Factory {
    Sweeper on(Graph graph, Level level, Refiner refiner);
  }

  final RandomBits bits = new RandomBits();
  final Graph graph;

  /** The difference between the sides to aim at, in mean vertex weights. */
  final int targetSurplus;

  /** Each vertex's weight over the mean, or null if all are 1. */
  final float @Nullable [] vertexWeights;

  private final Level level;
  private final Refiner refiner;
  private final PassRule finish;
  private final BalanceRepair repair;

  Sweeper(Graph graph, Level level, Refiner refiner) {
    this.graph = graph;
    this.level = level;
    this.refiner = refiner;
    finish = PassRule.of(level.tolerance, PATIENCE);
    repair = new BalanceRepair(level, refiner);
    double scale = (double) level.vertices / Math.max(1, level.totalSize);
    // The cuts of an unstructured graph are lowest at the balance rule's limit.
    targetSurplus = level.needsHalves() ? 0 : (int) (scale * level.tolerance);
    vertexWeights = level.sizes == null ? null : new float[level.vertices];
    for (int v = 0; vertexWeights != null && v < vertexWeights.length; v++) {
      vertexWeights[v] = (float) (scale * level.size(v));
    }
  }

  /** Writes a partition that is only roughly balanced. */
  abstract void sweep(int sweeps, byte[] sides);

  /** Makes one run and returns its cut. */
  public final long run(long seed, int sweeps, byte[] sides) {
    bits.seed(seed);
    sweep(sweeps, sides);
    refiner.load(level, sides);
    boolean improved = refiner.pass(finish, false);
    // The sweeps aim at the rule's limit; a better cut may lie well inside it.
    while (improved && !level.needsHalves()) {
      improved = refiner.pass(finish, false);
    }
    return repair.finish(sides);
  }
}
