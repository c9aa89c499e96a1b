package org.cutrank.measure.given;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.LongSupplier;
import org.cutrank.contestant.Attempt;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.FailedRunException;
import org.cutrank.contestant.RunTally;
import org.cutrank.source.ensemble.Seeds;
import org.jspecify.annotations.Nullable;

/** One contestant's runs on one graph, each with its own time. */
final class RunSeries {
  private static final @Nullable CompilationMXBean JIT = ManagementFactory.getCompilationMXBean();

  /** A run is made again, with the same seed, if the JIT compiler worked for this share of it. */
  private static final double COMPILING_SHARE = 0.1;

  private static final int MAX_REPEATS = 2;

  private final Contestant contestant;
  private final GivenGraph given;
  private final long graphKey;
  private final long seed;
  private final List<GivenRun> runs = new ArrayList<>();
  private final LongSummaryStatistics allocations = new LongSummaryStatistics();
  private final RunTally tally = new RunTally();
  private int nextRun;
  private double wallSeconds;
  private double unchargedSeconds;
  private boolean givenUp;

  RunSeries(Contestant contestant, GivenGraph given, long graphKey, long seed) {
    this.contestant = contestant;
    this.given = given;
    this.graphKey = graphKey;
    this.seed = seed;
  }

  Contestant contestant() {
    return contestant;
  }

  GivenGraph given() {
    return given;
  }

  List<GivenRun> runs() {
    return runs;
  }

  boolean hasValidRun() {
    return tally.validRuns() > 0;
  }

  boolean isGivenUp() {
    return givenUp;
  }

  /** Returns the wall time of all its runs. */
  double wallSeconds() {
    return wallSeconds;
  }

  /** Returns the CPU time that a program used beyond what it printed, in this command's runs. */
  double unchargedSeconds() {
    return unchargedSeconds;
  }

  /** Returns the heap that one of this command's runs allocated, or NaN if that is not known. */
  double allocatedBytes() {
    return contestant.isOutside() || allocations.getCount() == 0
        ? Double.NaN
        : allocations.getAverage();
  }

  /** Returns the wall time of the next run: the contestant's guess, until there is a run. */
  double secondsPerRun() {
    return runs.isEmpty()
        ? contestant.roughSeconds(given.graph().vertices(), given.graph().edges())
        : wallSeconds / runs.size();
  }

  void add(GivenRun run) {
    runs.add(run);
    nextRun = Math.max(nextRun, run.run() + 1);
    wallSeconds += run.wallSeconds();
    givenUp |= tally.givesUpAfter(run.failure());
  }

  /**
   * Makes one run, and more while they fit in the slice, and returns them.
   *
   * @param timeoutSeconds for an outside program that has none; infinite to keep the default
   */
  List<GivenRun> extend(double sliceSeconds, int maxRuns, double timeoutSeconds) {
    int before = runs.size();
    long start = System.nanoTime();
    try (CheckedRunner runner = new CheckedRunner(contestant, given.graph(), given.balance())) {
      runner.setDefaultTimeout(timeoutSeconds);
      do {
        add(compiledRun(runner));
      } while (!givenUp
          && runs.size() < maxRuns
          && (System.nanoTime() - start) / 1e9 + secondsPerRun() < sliceSeconds);
    }
    return List.copyOf(runs.subList(before, runs.size()));
  }

  private GivenRun compiledRun(CheckedRunner runner) {
    for (int repeats = 0; ; repeats++) {
      double compiled = compilingSeconds();
      GivenRun run = run(runner);
      if (contestant.isOutside()
          || repeats == MAX_REPEATS
          || compilingSeconds() - compiled <= COMPILING_SHARE * run.wallSeconds()) {
        return run;
      }
    }
  }

  private static double compilingSeconds() {
    return JIT != null && JIT.isCompilationTimeMonitoringSupported()
        ? JIT.getTotalCompilationTime() / 1e3
        : 0;
  }

  private GivenRun run(CheckedRunner runner) {
    int n = given.graph().vertices();
    long runSeed = Seeds.ofRun(seed, n, graphKey, contestant.id(), nextRun);
    runner.clear();
    LongSupplier clock = runner::clockNanos;
    long start = clock.getAsLong();
    Attempt run = runner.attempt(runSeed, Long.MAX_VALUE, clock);
    double wall = Math.max(1, run.wallNanos()) / 1e9;
    double charged = Math.max(1, run.clockNanos() - start) / 1e9;
    allocations.accept(run.allocatedBytes());
    if (contestant.isOutside()) {
      unchargedSeconds += runner.childCpuSeconds() - charged;
    } else {
      // A thread cannot outrun the wall. This takes off the cost of reading the CPU clock.
      charged = Math.min(charged, wall);
    }
    FailedRunException failed = run.failed();
    double cost = failed == null ? given.file().inFileUnits((double) run.cut()) : Double.NaN;
    String reason = failed == null ? "" : failed.reason().replaceAll("\\p{Cc}", " ");
    String id = contestant.id();
    String timer = contestant.clock().toString();
    return new GivenRun(
        id, given.instance(), n, nextRun, cost, charged, run.failure(), timer, wall, reason);
  }
}
