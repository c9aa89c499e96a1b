package org.cutrank.rank.validation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.cutrank.benchmark.GraphWarmup;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.contestant.Contestant;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.rank.model.BestOfKCurve;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.support.jobs.Parallel;
import org.cutrank.support.jobs.Progress;

/** Runs the traces. Its graphs and runs come from a seed stream that no sample uses. */
final class TraceRunner {
  /** The JIT compiler counts calls, so slow kernels are first warmed on small graphs. */
  private static final int WARM_UP_SIZE = 200;

  private static final int WARM_UP_GRAPHS = 12;
  private static final double FIRST_WARM_UP_SECONDS = 0.4;
  private static final double WARM_UP_SECONDS = 0.04;

  private final Ensemble ensemble;
  private final long seed;
  private final int threads;
  private final double referenceSeconds;
  private final Queue<HostClock> idleClocks = new ConcurrentLinkedQueue<>();
  private final Map<String, Contestant> warmed = new HashMap<>();

  /** Takes the step of the reference loop that the timings stand for, or NaN. */
  TraceRunner(Ensemble ensemble, long studySeed, int threads, double referenceSeconds) {
    this.referenceSeconds = referenceSeconds;
    this.ensemble = ensemble;
    this.seed = Seeds.stream(studySeed, "validation");
    this.threads = threads;
  }

  SizeTraces run(int size, ValidationTimes times, Progress progress) {
    times.fastestFirst().forEach(each -> warmUp(each.algorithm(), size));
    var byGraph = Parallel.map(times.graphs(), threads, graph -> run(size, graph, times, progress));
    return new SizeTraces(byGraph.stream().flatMap(List::stream).toList());
  }

  private List<RestartTrace> run(int size, int graph, ValidationTimes times, Progress progress) {
    var algorithms = times.contestants(graph).stream().map(BestOfKCurve::algorithm).toList();
    List<RestartTrace> traces = traces(algorithms, size, graph, times.horizon(graph));
    progress.advance(times.cpuSeconds(graph));
    return traces;
  }

  private void warmUp(String algorithm, int size) {
    Contestant contestant = Catalog.parse(algorithm);
    if (warmed.putIfAbsent(algorithm, contestant) == null) {
      // A deterministic heuristic takes the same branches on one graph, so it needs several.
      List<GraphWarmup.WarmupGraph> graphs = new ArrayList<>();
      for (int i = 0; i < WARM_UP_GRAPHS; i++) {
        int small = i % 2 == 0 ? Math.min(size, WARM_UP_SIZE) : WARM_UP_SIZE;
        int n = ensemble.hasSize(small) ? small : size;
        Graph graph = ensemble.generate(n, Seeds.ofGraph(seed, n, -1 - i));
        graphs.add(new GraphWarmup.WarmupGraph(graph, Balance.halves(n)));
      }
      GraphWarmup.run(List.of(contestant), graphs, FIRST_WARM_UP_SECONDS);
    }
    // This compiles the loop of the traces too, and the paths that only this size takes.
    double horizon = WARM_UP_SECONDS / WARM_UP_GRAPHS;
    double spent = 0;
    for (int graph = -1; spent < WARM_UP_SECONDS; graph--) {
      spent += traces(List.of(algorithm), size, graph, horizon).get(0).last().seconds();
    }
  }

  private List<RestartTrace> traces(List<String> algorithms, int size, int index, double horizon) {
    Graph graph = ensemble.generate(size, Seeds.ofGraph(seed, size, index));
    HostClock clock =
        requireNonNullElseGet(idleClocks.poll(), () -> new HostClock(referenceSeconds));
    List<RestartTrace> traces = new ArrayList<>();
    for (String algorithm : algorithms) {
      try (CheckedRunner runner = new CheckedRunner(requireNonNull(warmed.get(algorithm)), graph)) {
        long runSeed = Seeds.ofRun(seed, size, index, algorithm, 0);
        var steps = RestartTrace.run(runner, runSeed, horizon, clock);
        traces.add(new RestartTrace(algorithm, index, graph.edges(), steps));
      }
    }
    idleClocks.add(clock);
    return traces;
  }
}
