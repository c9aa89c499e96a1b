package org.cutrank.paper.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cutrank.graph.Graph;
import org.cutrank.kernel.annealing.Equilibrium;
import org.cutrank.paper.experiments.Experiment.GraphsBySize;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.support.Estimate;

/** §4: the mean and variance of the cut at fixed temperatures, on the paper's ensemble. */
public final class TemperatureScan {
  static final String NAME = "temperatures";

  private static final Ensemble ENSEMBLE = Ensembles.PAPER;
  private static final double[] TEMPERATURES = {
    4, 2.8, 2, 1.5, 1.2, 1, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3
  };

  /** The variance is that within a graph. */
  public record ThermalMoments(
      int n, double temperature, int graphs, Estimate mean, Estimate variance) {}

  /** One graph's values at each temperature. */
  record Scan(int edges, List<Double> means, List<Double> variances) {}

  private TemperatureScan() {}

  static Experiment<ThermalMoments> of(long studySeed, GraphsBySize graphs, int sweeps) {
    return graphs.experiment(
        NAME,
        1,
        (n, index) -> {
          long seed = Seeds.ofGraph(Seeds.stream(studySeed, NAME), n, index);
          return scan(ENSEMBLE.generate(n, seed), seed, TEMPERATURES, sweeps);
        },
        (n, scans) -> IntStream.range(0, TEMPERATURES.length).mapToObj(t -> row(n, t, scans)));
  }

  /** Runs two independent chains, since the sweeps of one are correlated. */
  static Scan scan(Graph graph, long seed, double[] temperatures, int sweeps) {
    var first = Equilibrium.measure(graph, Seeds.stream(seed, "first"), temperatures, sweeps);
    var second = Equilibrium.measure(graph, Seeds.stream(seed, "second"), temperatures, sweeps);
    List<Double> means = new ArrayList<>();
    List<Double> variances = new ArrayList<>();
    for (int i = 0; i < temperatures.length; i++) {
      // A chain's variance falls short by that of its mean, which the gap between the two restores.
      double gap = first.get(i).meanCut() - second.get(i).meanCut();
      means.add(first.get(i).meanCut() - gap / 2);
      variances.add((first.get(i).cutVariance() + second.get(i).cutVariance() + gap * gap) / 2);
    }
    return new Scan(graph.edges(), means, variances);
  }

  private static ThermalMoments row(int n, int step, List<Scan> scans) {
    double[] edges = scans.stream().mapToDouble(Scan::edges).toArray();
    double[] means = scans.stream().mapToDouble(scan -> scan.means().get(step)).toArray();
    double[] variances = scans.stream().mapToDouble(scan -> scan.variances().get(step)).toArray();
    Estimate mean = Estimators.controlled(means, edges, ENSEMBLE.expectedEdges(n));
    Estimate variance = Estimators.average(variances);
    return new ThermalMoments(n, TEMPERATURES[step], scans.size(), mean, variance);
  }
}
