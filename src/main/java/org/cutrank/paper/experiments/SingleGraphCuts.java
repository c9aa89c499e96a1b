package org.cutrank.paper.experiments;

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
public final class SingleGraphCuts {
  public static final int SIZE = 1000;

  static final String PREFIX = "histogram-";

  private static final int BATCH = 10;
  private static final int MIN_BATCHES = 10;
  private static final int MAX_BATCHES = 10_000;

  /** How many runs gave a cut. */
  public record CutCount(String algorithm, long cut, int runs) {}

  private SingleGraphCuts() {}

  static Experiment<CutCount> of(
      Ensemble ensemble, long studySeed, Contestant contestant, double cpuSeconds) {
    ensemble.checkSize(SIZE);
    long seed = Seeds.stream(studySeed, PREFIX);
    double runs = cpuSeconds / contestant.roughSeconds(SIZE, ensemble.expectedEdges(SIZE));
    int batches = (int) Math.max(MIN_BATCHES, Math.min(MAX_BATCHES, runs / BATCH));
    // The colon of a parameter cannot stand in a file's name on Windows.
    return new Experiment<>(
        PREFIX + contestant.id().replace(':', '+'),
        batches,
        (threads, done) -> measure(ensemble, seed, contestant, batches, threads, done));
  }

  private static List<CutCount> measure(
      Ensemble ensemble,
      long seed,
      Contestant contestant,
      int batches,
      int threads,
      DoubleConsumer done) {
    Graph graph = ensemble.generate(SIZE, Seeds.ofGraph(seed, SIZE, 0));
    double[] cuts = new double[batches * BATCH];
    Parallel.forEach(
        batches,
        threads,
        batch -> {
          CheckedRunner runner = new CheckedRunner(contestant, graph);
          for (int run = batch * BATCH; run < (batch + 1) * BATCH; run++) {
            cuts[run] = (double) runner.run(Seeds.ofRun(seed, SIZE, 0, contestant.id(), run));
          }
          done.accept(1);
        });
    Histogram counts = Histogram.of(cuts);
    return IntStream.range(0, counts.bins())
        .mapToObj(bin -> new CutCount(contestant.id(), (long) counts.cost(bin), counts.count(bin)))
        .toList();
  }
}
