package org.cutrank.kernel.multilevel;

import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.RandomBits;

/** How a cycle coarsens and refines. {@link FlowCycles} vary these choices. */
final class CycleChoices {
  /** A graph has hubs if the mean square of its degrees is this many times their squared mean. */
  private static final double HUBS = 1.5;

  static final double COOL = 0.3;
  private static final int HEAT_OCTAVES = 5;
  static final double STIFF = 32;
  private static final int STIFFNESS_OCTAVES = 4;
  static final int COARSEST = 30;
  private static final int COARSEST_OCTAVES = 6;
  private static final int LEAST_GROWTH = 16;
  private static final int GROWTH_OCTAVES = 6;
  private static final int START_OCTAVES = 4;

  /** Whether clusters come from label propagation, or from matching. */
  boolean propagates;

  /** The most that propagation puts in a cluster, in average vertices of the level. */
  int clusterGrowth = 2 * LEAST_GROWTH;

  /** Whether {@link Rebalancing} comes before FM. */
  boolean rebalances;

  /** The first temperature of its sweeps, in typical edges. */
  double heat = COOL;

  /** How fast its price rises with the imbalance. Soft finds the best cuts, and the worst. */
  double stiffness = STIFF;

  int starts = 4;

  /** The vertices at which coarsening ends. Some good cuts look poor on a very coarse level. */
  int coarsest = COARSEST;

  static boolean hasHubs(Level input) {
    double squares = 0;
    for (int v = 0; v < input.vertices; v++) {
      double degree = input.degree(v);
      squares += degree * degree;
    }
    return squares * input.vertices > HUBS * input.arcs() * input.arcs();
  }

  void copy(CycleChoices other) {
    propagates = other.propagates;
    rebalances = other.rebalances;
    clusterGrowth = other.clusterGrowth;
    heat = other.heat;
    stiffness = other.stiffness;
    starts = other.starts;
    coarsest = other.coarsest;
  }

  /** Draws each choice anew, one time in three. */
  void vary(RandomBits bits) {
    propagates ^= changes(bits);
    rebalances ^= changes(bits);
    clusterGrowth = changes(bits) ? LEAST_GROWTH << bits.below(GROWTH_OCTAVES) : clusterGrowth;
    heat = changes(bits) ? Math.scalb(COOL, bits.below(HEAT_OCTAVES) - 1) : heat;
    stiffness = changes(bits) ? Math.scalb(STIFF, -bits.below(STIFFNESS_OCTAVES)) : stiffness;
    coarsest = changes(bits) ? COARSEST << bits.below(COARSEST_OCTAVES) : coarsest;
    starts = changes(bits) ? 1 << bits.below(START_OCTAVES) : starts;
  }

  private static boolean changes(RandomBits bits) {
    return bits.below(3) == 0;
  }
}
