package org.cutrank.kernel.multilevel;

import java.util.Arrays;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.SearchWeights;
import org.cutrank.kernel.flow.FlowRefiner;

/**
 * Cycles with flow refinement, which pays on meshes and roads, and with label propagation and
 * {@link Rebalancing}, which pay where there are hubs. Within a run they learn which do: each fresh
 * cycle varies the choices of the best so far, and flows must earn their work by lowering the cut.
 */
public final class FlowCycles extends Cycles {
  private static final int REBALANCING_SWEEPS = 10;

  /** Parents are good already, so their child is refined this much cooler, in typical edges. */
  private static final double CHILD_HEAT = 0.15;

  /** The least width of the band on each side, as a share of the graph. */
  static final double BAND = 0.03;

  private static final int BAND_OCTAVES = 3;
  private static final int LEVELS_BETWEEN_FLOWS = 3;

  private static final int DEEPEST_FLOW = 6;
  private static final int FLOWS_ON_A_LEVEL = 2;

  // The work that flows may do, in arcs of the graph: at first, for each cycle, and for lowering
  // the cut by all of itself.
  private static final double FIRST_CREDIT = 2;
  private static final double CREDIT_A_CYCLE = 0.15;
  private static final double CREDIT_FOR_GAIN = 700;

  /** Polishing starts from under 1 / 3 of the vertices in all. */
  private static final int POLISH_SHARE = 3;

  private static final int MOST_POLISHES = 32;

  private final byte[] polished = new byte[input.vertices];

  private final FlowRefiner flows = parts.flows();
  private final CycleChoices bestChoices = new CycleChoices();

  /** By depth: the work that flows may still do there. */
  private final double[] flowCredit = new double[DEEPEST_FLOW + 1];

  private long bestCut;
  private int freshCycles;
  private double band;

  public FlowCycles(CycleParts parts) {
    super(parts);
    rebalancingSweeps = REBALANCING_SWEEPS;
  }

  @Override
  public void forget() {
    freshCycles = 0;
    bestCut = Long.MAX_VALUE;
    Arrays.fill(flowCredit, FIRST_CREDIT);
    typicalEdge = SearchWeights.typical(input);
    bestChoices.copy(new CycleChoices());
    bestChoices.propagates = CycleChoices.hasHubs(input);
    bestChoices.rebalances = bestChoices.propagates;
  }

  @Override
  public long fresh(long seed, byte[] sides) {
    long cut = super.fresh(seed, sides);
    if (cut < bestCut) {
      bestCut = cut;
      bestChoices.copy(choices);
    }
    return cut;
  }

  @Override
  void start(long seed, byte[] sides, boolean isFresh) {
    super.start(seed, sides, isFresh);
    choices.copy(bestChoices);
    band = BAND * (freshCycles == 0 ? 1 : Math.scalb(1.0, bits.below(BAND_OCTAVES)));
    if (!isFresh) {
      choices.propagates &= bits.below(2) == 0;
      choices.heat = CHILD_HEAT;
      choices.coarsest = CycleChoices.COARSEST;
    } else if (freshCycles++ > 0) {
      choices.vary(bits);
    }
  }

  @Override
  int cluster(long maxSize, int rounds) {
    Level level = hierarchy.level();
    if (choices.propagates) {
      double averageSize = (double) level.totalSize / level.vertices;
      long limit = Math.min(maxSize, (long) (averageSize * choices.clusterGrowth));
      int clusters =
          parts.propagation.cluster(level, hierarchy.sides(), limit, bits, hierarchy.clusterOf());
      if (clusters <= MAX_KEPT_WITHOUT_MATCHING * level.vertices) {
        return clusters;
      }
    }
    return super.cluster(maxSize, rounds);
  }

  @Override
  void refine() {
    super.refine();
    int depth = hierarchy.depth();
    if (depth % LEVELS_BETWEEN_FLOWS == 0 && depth <= DEEPEST_FLOW) {
      flowCredit[depth] += CREDIT_A_CYCLE;
      for (int i = 0; i < FLOWS_ON_A_LEVEL && flowCredit[depth] > 0 && flowLowersCut(); i++) {
        makePasses();
      }
    }
    if (depth == 0) {
      polish();
    }
  }

  /** Heats the cut and cools it again, several times. That is cheap where the cut is short. */
  private void polish() {
    byte[] sides = hierarchy.sides();
    int count = Math.min(MOST_POLISHES, input.vertices / (1 + POLISH_SHARE * refiner.candidates()));
    if (count == 0 || refiner.excess(input.tolerance) > 0) {
      return;
    }
    long best = refiner.cut();
    System.arraycopy(sides, 0, polished, 0, sides.length);
    for (int round = 0; round < count && !parts.outOfTime.getAsBoolean(); round++) {
      rebalance(Math.scalb(CycleChoices.COOL, round % 3), CycleChoices.STIFF);
      makePasses();
      if (refiner.cut() <= best && refiner.excess(input.tolerance) == 0) {
        best = refiner.cut();
        System.arraycopy(sides, 0, polished, 0, sides.length);
      } else {
        refiner.moveTo(polished);
      }
    }
  }

  private boolean flowLowersCut() {
    long cut = refiner.cut();
    long work = flows.work();
    boolean lowered = parts.flowLowersCut(tolerance(), band);
    flowCredit[hierarchy.depth()] -= (flows.work() - work) / (input.arcs() + 1.0);
    flowCredit[hierarchy.depth()] += CREDIT_FOR_GAIN * (cut - refiner.cut()) / (cut + 1.0);
    return lowered;
  }
}
