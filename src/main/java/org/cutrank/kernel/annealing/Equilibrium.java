package org.cutrank.kernel.annealing;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.graph.Graph;

/** Measures the cut in the Boltzmann ensemble of the paper's section 4. */
public final class Equilibrium {
  private Equilibrium() {}

  /** The cut's moments over the sweeps at one temperature, in the units of the edge weights. */
  public record BoltzmannMoments(double temperature, double meanCut, double cutVariance) {}

  /** Cools one chain through the temperatures. At each it first settles for half as many sweeps. */
  public static List<BoltzmannMoments> measure(
      Graph graph, long seed, double[] descendingTemperatures, int sweeps) {
    Chain chain = Chain.on(graph);
    chain.start(seed);
    List<BoltzmannMoments> points = new ArrayList<>();
    for (double temperature : descendingTemperatures) {
      chain.measure(temperature, sweeps / 2);
      chain.measure(temperature, sweeps);
      points.add(new BoltzmannMoments(temperature, chain.meanCut, chain.cutVariance));
    }
    return points;
  }
}
