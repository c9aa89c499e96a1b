package org.cutrank.kernel.multilevel;

import java.util.function.BooleanSupplier;
import org.cutrank.kernel.core.BalanceRepair;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.Refiner;
import org.cutrank.kernel.flow.FlowRefiner;
import org.jspecify.annotations.Nullable;

/** The large buffers for one graph, which several kinds of {@link Cycles} can use in turn. */
public final class CycleParts {
  /** A search for a flow is given up after this much work for each arc of the graph. */
  private static final long MAX_FLOW_WORK = 12;

  public final Level input;
  public final Refiner refiner;
  final Hierarchy hierarchy;
  final Clustering clustering;
  final BallClustering balls;
  final LabelPropagation propagation;
  final BalanceRepair repair;

  /** Once this holds, a cycle leaves out whatever it can end without. */
  final BooleanSupplier outOfTime;

  private @Nullable UnitContraction unitContraction;
  private @Nullable FlowRefiner flows;

  public CycleParts(Level input, BooleanSupplier outOfTime) {
    this.input = input;
    this.outOfTime = outOfTime;
    refiner = new Refiner(input.vertices);
    hierarchy = new Hierarchy(input);
    // One clustering or contraction works at a time, so all use the same arrays by vertex.
    long[][] longs = new long[2][input.vertices];
    float[][] floats = new float[2][input.vertices];
    clustering = new Clustering(hierarchy.scratch, longs, floats);
    balls = new BallClustering(hierarchy.scratch, longs);
    propagation = new LabelPropagation(hierarchy.scratch, longs, floats);
    repair = new BalanceRepair(input, refiner);
  }

  UnitContraction unitContraction() {
    if (unitContraction == null) {
      unitContraction = new UnitContraction(input, hierarchy.scratch);
    }
    return unitContraction;
  }

  FlowRefiner flows() {
    if (flows == null) {
      flows = new FlowRefiner(input.vertices, refiner);
    }
    return flows;
  }

  /** Searches a band whose width is a share of the graph, if there is time. */
  boolean flowLowersCut(long tolerance, double band) {
    long width = (long) (band * input.totalSize);
    long maxWork = MAX_FLOW_WORK * input.arcs();
    return !outOfTime.getAsBoolean() && flows().improve(tolerance, width, maxWork);
  }
}
