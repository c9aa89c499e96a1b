package org.cutrank.kernel.multilevel;

/**
 * {@link QuickCycles} that spend what they save where the cut of a road network or large mesh is
 * decided: on many starts from a small level, and on flows as the best of them is refined.
 */
public final class ThoroughCycles extends QuickCycles {
  /** The time of a cycle over that of a plain one, roughly. */
  public static final double COST = 0.55;

  private static final int MANY_STARTS = 24;
  private static final int LATE_FORK_SHRINKAGE = 100;

  /** The first band on a coarse level, where it is cheap, as a share of the graph on each side. */
  private static final double COARSE_BAND = 0.1;

  private static final int LEVELS_BETWEEN_FLOWS = 2;

  // Each band is narrower than the last. A wide one may hold a low cut that is far from balanced,
  // and the search then misses a balanced one nearby.
  private static final int BANDS = 5;
  private static final int NARROWING = 3;

  public ThoroughCycles(CycleParts parts) {
    super(parts, LATE_FORK_SHRINKAGE);
    choices.starts = MANY_STARTS;
  }

  @Override
  void refine() {
    super.refine();
    int depth = hierarchy.depth();
    boolean isPastFork = hierarchy.level().arcs() > forkArcs;
    if (depth == 0 || (isPastFork && depth % LEVELS_BETWEEN_FLOWS == 0)) {
      double band = depth == 0 ? FlowCycles.BAND : COARSE_BAND;
      for (int i = 0; i < BANDS; i++, band /= NARROWING) {
        if (parts.flowLowersCut(tolerance(), band)) {
          makePasses();
        }
      }
    }
  }
}
