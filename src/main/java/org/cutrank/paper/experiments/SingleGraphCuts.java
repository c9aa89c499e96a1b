package org.cutrank.paper.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.contestant.Contestant;
import org.cutrank.graph.Graph;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.support.jobs.Parallel;

/** §7: many runs of one heuristic on one graph, which is the same for every heuristic. */
public record SingleGraphCuts(Ensemble ensemble, long seed, Contestant contestant, int batches) {
  public static final int SIZE = 1000;

  static final String PREFIX = "histogram-";

  private static final int BATCH = 10;
  private static final int MIN_BATCHES = 10;
  private static final int MAX_BATCHES = 10_000;

  /** How many runs gave a cut. */
  public record CutCount(String algorithm, long cut, int runs) {}

  static Experiment<CutCount> of(
      Ensemble ensemble, long studySeed, Contestant contestant, double cpuSeconds) {
    ensemble.checkSize(SIZE);
    long seed = Seeds.stream(studySeed, PREFIX);
    double runs = cpuSeconds / contestant.roughSeconds(SIZE, ensemble.expectedEdges(SIZE));
    int batches = (int) Math.max(MIN_BATCHES, Math.min(MAX_BATCHES, runs / BATCH));
    // The colon of a parameter cannot stand in a file's name on Windows.
    String name = PREFIX + contestant.id().replace(':', '+');
    var cuts = new SingleGraphCuts(ensemble, seed, contestant, batches);
    return new Experiment<>(name, batches, cuts::measure);
  }

  private List<CutCount> measure(int threads, DoubleConsumer done) {
    Graph graph = ensemble.generate(SIZE, Seeds.ofGraph(seed, SIZE, 0));
    var parts = Parallel.map(batches, threads, batch -> runBatch(graph, batch, done));
    Histogram cuts = Histogram.of(parts.stream().flatMapToDouble(Arrays::stream).toArray());
    return IntStream.range(0, cuts.bins())
        .mapToObj(bin -> new CutCount(contestant.id(), (long) cuts.cost(bin), cuts.count(bin)))
        .toList();
  }

  private double[] runBatch(Graph graph, int batch, DoubleConsumer done) {
    CheckedRunner runner = new CheckedRunner(contestant, graph);
    var runs = IntStream.range(batch * BATCH, (batch + 1) * BATCH);
    var seeds = runs.mapToLong(run -> Seeds.ofRun(seed, SIZE, 0, contestant.id(), run));
    double[] cuts = seeds.map(runner::run).asDoubleStream().toArray();
    done.accept(1);
    return cuts;
  }
}
