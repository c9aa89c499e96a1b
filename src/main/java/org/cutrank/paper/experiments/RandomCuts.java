package org.cutrank.paper.experiments;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.contestant.Contestant;
import org.cutrank.graph.Graph;
import org.cutrank.paper.estimators.Jackknife;
import org.cutrank.paper.estimators.RandomCutLaw;
import org.cutrank.paper.estimators.RandomCutMoments;
import org.cutrank.paper.estimators.Shape;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.support.Estimate;
import org.cutrank.support.jobs.Parallel;

/** §3: random bisections of many graphs of G(N, p), at the paper's sizes. */
public record RandomCuts(Ensemble ensemble, long seed, int graphs) {
  static final String NAME = "random-cuts";

  private static final List<Integer> SIZES = List.of(100, 500, 1000, 2000);
  private static final int RUNS = 4;
  private static final Contestant RANDOM = Catalog.parse("random");

  /** Above this, a graph costs more than the largest sparse one, and fewer are drawn. */
  private static final double PLAIN_WORK = 40_000;

  private static final int C = 0;
  private static final int X = 3;
  private static final int XX = 4;
  private static final int YY = 5;
  private static final int THIRD = 6;
  private static final int THIRD_SQUARED = 7;

  /**
   * The moments at one size. X and ⟨Y³⟩ are exact on each graph; the rest comes from runs. The
   * typical ⟨Y³⟩ is the root mean square over graphs, and a relative variance is over the mean
   * squared.
   */
  public record SizeMoments(
      int n,
      double p,
      int graphs,
      Estimate meanX,
      Estimate varianceX,
      Estimate varianceY,
      Estimate thirdY,
      Estimate typicalThirdY,
      Estimate skewnessC,
      Estimate relativeVarianceC) {
    public RandomCutLaw law() {
      return new RandomCutLaw(n, p);
    }
  }

  static Experiment<SizeMoments> of(Ensemble ensemble, long seed, int graphs) {
    RandomCuts cuts = new RandomCuts(ensemble, Seeds.stream(seed, NAME), graphs);
    var possible = SIZES.stream().filter(ensemble::hasSize);
    var sizes = possible.filter(n -> cuts.graphs(n) >= Jackknife.FEWEST).toList();
    Experiment.Measurement<SizeMoments> all =
        (threads, done) -> sizes.stream().map(n -> cuts.measure(n, threads, done)).toList();
    return new Experiment<>(NAME, sizes.stream().mapToInt(n -> n).sum(), all);
  }

  private int graphs(int n) {
    double edges = ensemble.expectedEdges(n);
    return (int) (graphs * Math.min(1, PLAIN_WORK / (edges * (5 + edges / n / 10))));
  }

  private SizeMoments measure(int n, int threads, DoubleConsumer done) {
    RandomCutLaw law = new RandomCutLaw(n, ensemble.expectedEdges(n) / (n * (n - 1) / 2.0));
    Jackknife all = new Jackknife(Parallel.map(graphs(n), threads, graph -> powers(law, graph)));
    done.accept(n);
    return new SizeMoments(
        n,
        law.p(),
        graphs(n),
        all.estimate(m -> law.meanX() + m[X]),
        all.estimate(m -> m[XX] - m[X] * m[X]),
        all.estimate(m -> m[YY]),
        all.estimate(m -> m[THIRD]),
        all.estimate(m -> Math.sqrt(m[THIRD_SQUARED])),
        all.estimate(Shape::skewnessOf),
        all.estimate(m -> Shape.varianceOf(m) / Math.pow(law.meanX() + m[C], 2)));
  }

  /** C and X are measured from the law's mean only to keep their powers small. */
  private double[] powers(RandomCutLaw law, int index) {
    Graph graph = ensemble.generate(law.n(), Seeds.ofGraph(seed, law.n(), index));
    RandomCutMoments exact = RandomCutMoments.of(graph);
    double x = exact.mean() - law.meanX();
    double[] powers = {0, 0, 0, x, x * x, 0, exact.third(), exact.third() * exact.third()};
    CheckedRunner runner = new CheckedRunner(RANDOM, graph);
    for (int run = 0; run < RUNS; run++) {
      long runSeed = Seeds.ofRun(seed, law.n(), index, RANDOM.id(), run);
      double c = (double) runner.run(runSeed) - law.meanX();
      powers[C] += c / RUNS;
      powers[C + 1] += c * c / RUNS;
      powers[C + 2] += c * c * c / RUNS;
      powers[YY] += (c - x) * (c - x) / RUNS;
    }
    return powers;
  }
}
