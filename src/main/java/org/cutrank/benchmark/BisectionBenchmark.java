package org.cutrank.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import org.cutrank.contestant.Catalog;
import org.cutrank.contestant.Contestant;
import org.cutrank.graph.Graph;
import org.cutrank.source.ensemble.Ensembles;
import org.cutrank.support.CpuClock;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/**
 * One operation is one whole run of a heuristic, random start included, with a new seed. JMH's
 * score is its wall time; {@link ThreadCounters} adds CPU time, allocation and the host's speed.
 *
 * <p>The annotations serve {@code mvn jmh:benchmark}; {@code bench} sets its own options.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class BisectionBenchmark {
  /** The system property for the least time spent on {@link JitWarmup}. */
  public static final String WARMUP_MILLIS = "cutrank.warmupMillis";

  private static final int WARMUP_GRAPHS = 6;

  /** A longer run fills a slice by itself, and has a graph of its own. */
  private static final double MAX_RESTARTED_SECONDS = 0.01;

  /** A longer run is too dear to make on every graph before the timing. */
  private static final double MAX_UNTIMED_SECONDS = 1;

  /** Any name that the catalog knows, plug-ins and parameters included. */
  @Param({"random", "quench", "kl", "fm", "multilevel", "fsa", "ksa", "jsa", "asa", "clo"})
  public String algorithm = "";

  @Param({"50", "100", "200", "500", "1000", "2000"})
  public int n;

  @Param("gnp:degree=5")
  public String ensemble = "";

  private BisectorPool pool;
  private int runsPerInvocation;

  /** Each fork draws its own graphs and seeds, so the error between forks covers their spread. */
  @Setup
  public void prepare(BenchmarkParams params) {
    if (params.getForks() > 0) {
      // A fork would otherwise run on after its harness is killed.
      var unused =
          ProcessHandle.current().parent().map(p -> p.onExit().thenRun(() -> System.exit(1)));
    }
    CpuClock.require();
    ReferenceLoop.warmUp();
    Contestant contestant = Catalog.parse(algorithm);
    RandomGraphs graphs = new RandomGraphs(Ensembles.parse(ensemble));
    long seed = ThreadLocalRandom.current().nextLong();
    pool = new BisectorPool(contestant, graphs.pool(n, contestant.isOutside(), seed), seed);
    runsPerInvocation = params.getOpsPerInvocation();
    if (!contestant.isOutside()) {
      warmUp(contestant, graphs, seed);
    }
  }

  /** Takes in the timed graphs where it can: a path never taken would be compiled while timed. */
  private void warmUp(Contestant contestant, RandomGraphs graphs, long seed) {
    IntToDoubleFunction guess =
        size -> contestant.roughSeconds(size, graphs.ensemble().expectedEdges(size));
    List<LongSupplier> runs = new ArrayList<>();
    for (int size : JitWarmup.sizes(n, guess)) {

      if (size == n) {
        runs.add(pool::next);
      } else if (graphs.ensemble().hasSize(size)) {
        List<Graph> small = graphs.generate(WARMUP_GRAPHS, size, seed);
        runs.add(new BisectorPool(contestant, small, seed)::next);
      }
    }
    // A dense ensemble may have no small graphs.
    JitWarmup.run(runs.isEmpty() ? List.of(pool::next) : runs, Long.getLong(WARMUP_MILLIS, 400));
    if (guess.applyAsDouble(n) < MAX_UNTIMED_SECONDS) {
      pool.growBuffers();
    }
    if (guess.applyAsDouble(n) < MAX_RESTARTED_SECONDS) {
      pool.restartUnlessDeterministic();
    }
  }

  @TearDown
  public void finish() {
    pool.close();
  }

  @Benchmark
  public long run(ThreadCounters counters) {
    return counters.run(pool, runsPerInvocation);
  }
}
