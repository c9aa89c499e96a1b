package org.cutrank.kernel.annealing;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.graph.Graph;

/** Measures the cut in the Boltzmann ensemble of the paper's section 4. */
public final class Equilibrium {
  private Equilibrium() {}

  /** The cut's moments over the sweeps at one temperature, in the units of the edge weights. */
  public record BoltzmannMoments(double temperature, double meanCut, double cutVariance) {}

  /** Cools one chain through the temperatures, settling at each before it measures. */
  public static List<BoltzmannMoments> measure(
      Graph graph,
      long seed,
      double[] descendingTemperatures,
      int settleSweeps,
      int measureSweeps) {
    Chain chain = Chain.on(graph);
    chain.start(seed);
    List<BoltzmannMoments> points = new ArrayList<>();
    for (double temperature : descendingTemperatures) {
      chain.measure(temperature, settleSweeps);
      chain.measure(temperature, measureSweeps);
      points.add(new BoltzmannMoments(temperature, chain.meanCut, chain.cutVariance));
    }
    return points;
  }
}
