package org.cutrank.paper.experiments;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.graph.Graph;
import org.cutrank.paper.experiments.Experiment.GraphsBySize;
import org.cutrank.rank.stats.Estimators;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.support.Estimate;
import org.cutrank.support.Numbers;

/** §4: the best cuts found in G(N, p) at fixed p. */
public final class DenseCuts {
  static final String NAME = "dense";

  public static final List<Double> DENSITIES = List.of(0.2, 0.5);

  /** In equal time, restarts of KL find cuts as low as CLO or annealing do on dense graphs. */
  private static final String SEARCH = "kl";

  /** The best cuts at one density and size. The gain is pN²/4 less the mean best cut. */
  public record DenseGain(double p, int n, int graphs, String heuristic, int runs, Estimate gain) {
    /** Returns U in the paper's law, cut = pN²/4 - U·√(p(1-p))·N^1.5. */
    public Estimate u() {
      return gain.times(1 / Math.sqrt(p * (1 - p)) / Math.pow(n, 1.5));
    }
  }

  private DenseCuts() {}

  static Experiment<DenseGain> of(long studySeed, GraphsBySize graphs, double runsPerVertex) {
    long seed = Seeds.stream(studySeed, NAME);
    IntUnaryOperator runs = n -> (int) (runsPerVertex * n);
    return graphs.experiment(
        NAME,
        3,
        (n, index) ->
            DENSITIES.stream()
                .collect(toMap(p -> p, p -> gain(seed, p, n, index, runs.applyAsInt(n)))),
        (n, gains) -> DENSITIES.stream().map(p -> row(p, n, runs.applyAsInt(n), gains)));
  }

  private static DenseGain row(double p, int n, int runs, List<Map<Double, Double>> byGraph) {
    double[] gains = byGraph.stream().mapToDouble(byDensity -> byDensity.get(p)).toArray();
    return new DenseGain(p, n, gains.length, SEARCH, runs, Estimators.average(gains));
  }

  /** A graph's mean random cut stands in for pN²/4, which takes out the edge count's scatter. */
  private static double gain(long seed, double p, int n, int index, int runs) {
    String ensemble = "gnp:p=" + Numbers.plain(p);
    long ensembleSeed = Seeds.stream(seed, ensemble);
    Graph graph = Ensembles.parse(ensemble).generate(n, Seeds.ofGraph(ensembleSeed, n, index));
    CheckedRunner runner = new CheckedRunner(Catalog.parse(SEARCH), graph);
    long best = Long.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      best = Math.min(best, runner.run(Seeds.ofRun(ensembleSeed, n, index, SEARCH, run)));
    }
    return graph.edges() * (n / (2.0 * (n - 1))) - (double) best;
  }
}
