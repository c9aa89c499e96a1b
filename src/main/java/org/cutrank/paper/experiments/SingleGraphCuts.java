package org.cutrank.paper.experiments;

import java.util.List;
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
    String name = PREFIX + contestant.id().replace(':', '+');
    return new Experiment<>(
        name,
        batches,
        (threads, done) -> {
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
          return counts(contestant.id(), Histogram.of(cuts));
        });
  }

  private static List<CutCount> counts(String algorithm, Histogram cuts) {
    return IntStream.range(0, cuts.bins())
        .mapToObj(bin -> new CutCount(algorithm, (long) cuts.cost(bin), cuts.count(bin)))
        .toList();
  }
}
