package org.cutrank.measure.given;

import java.io.IOException;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.cutrank.contestant.Attempt;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.FailedRunException;
import org.cutrank.contestant.RunTally;
import org.cutrank.contestant.outside.RunFailure;
import org.cutrank.measure.given.GivenGraph.LoadedGraph;
import org.cutrank.source.file.GraphFile;
import org.jspecify.annotations.Nullable;

/** One contestant's runs on one graph, each with its own time. Several threads may add to it. */
final class RunSeries {
  private static final @Nullable CompilationMXBean JIT = ManagementFactory.getCompilationMXBean();

  /** A run is made again, with the same seed, if the JIT compiler worked for this share of it. */
  private static final double COMPILING_SHARE = 0.1;

  private static final int MAX_REPEATS = 2;

  final Contestant contestant;
  final GivenGraph given;

  /** In the order in which they ended. */
  final List<GivenRun> runs = new ArrayList<>();

  /** The heap that each of this command's runs allocated. */
  final LongSummaryStatistics allocations = new LongSummaryStatistics();

  /** The CPU time that a program used beyond what it printed, in this command's runs. */
  double unchargedSeconds;

  /** The runs that it is to have when the current pass ends. */
  int target;

  private final int place;
  private final RunsFolder folder;
  private final RunTally tally = new RunTally();
  private final BitSet begun = new BitSet();
  private int begunCount;
  private @Nullable GivenRun best;
  private double wallSeconds;
  private boolean givenUp;

  /** Takes the graph's place in the command. */
  RunSeries(Contestant contestant, GivenGraph given, int place, RunsFolder folder) {
    this.contestant = contestant;
    this.given = given;
    this.place = place;
    this.folder = folder;
  }

  synchronized boolean hasValidRun() {
    return best != null;
  }

  synchronized boolean isSound() {
    return hasValidRun() && runs.stream().noneMatch(run -> run.failure() == RunFailure.FAULTY);
  }

  synchronized Stream<GivenRun> timeouts() {
    return List.copyOf(runs).stream().filter(run -> run.failure() == RunFailure.TIMEOUT);
  }

  synchronized boolean wantsRuns() {
    return !givenUp && begunCount < target;
  }

  /** Returns the wall time of the next run: the contestant's guess, until there is a run. */
  synchronized double secondsPerRun() {
    int made = runs.size();
    return made == 0 ? contestant.roughSeconds(given.vertices, given.edges) : wallSeconds / made;
  }

  synchronized double secondsBegun() {
    return begunCount * secondsPerRun();
  }

  /** Returns the wall time that the runs up to its target will take. */
  synchronized double secondsWanted() {
    return wantsRuns() ? (target - begunCount) * secondsPerRun() : 0;
  }

  synchronized void restore(GivenRun run) {
    begun.set(run.run());
    begunCount++;
    add(run);
  }

  private boolean isBest(GivenRun run) {
    return run.isValid() && (best == null || GivenRun.BEST_FIRST.compare(run, best) < 0);
  }

  private void add(GivenRun run) {
    runs.add(run);
    best = isBest(run) ? run : best;
    wallSeconds += run.wallSeconds();
    givenUp |= tally.givesUpAfter(run.failure());
  }

  /** Returns the lowest number that no run has, or -1 if no more are wanted. */
  private synchronized int begin() {
    if (!wantsRuns()) {
      return -1;
    }
    int number = begun.nextClearBit(0);
    begun.set(number);
    begunCount++;
    return number;
  }

  /**
   * Makes one run, and more while they fit in the slice, and returns their count. The timeout is
   * for an outside program that has none; an infinite one keeps the default.
   */
  int extend(double sliceSeconds, double timeoutSeconds, DoubleSupplier secondsSpent)
      throws IOException {
    LoadedGraph loaded = given.load();
    double end = secondsSpent.getAsDouble() + sliceSeconds;
    int made = 0;
    try (CheckedRunner runner = new CheckedRunner(contestant, loaded.graph(), loaded.balance())) {
      runner.setDefaultTimeout(timeoutSeconds);
      int number;
      while ((made == 0 || secondsSpent.getAsDouble() + secondsPerRun() < end)
          && (number = begin()) >= 0) {
        GivenRun run = compiledRun(runner, loaded.file(), number);
        store(run, loaded.file(), runner.sides(), secondsSpent.getAsDouble());
        made++;
      }
    }
    return made;
  }

  private synchronized void store(GivenRun run, GraphFile graph, byte[] sides, double secondsSpent)
      throws IOException {
    GivenRun beaten = isBest(run) ? best : null;
    if (isBest(run)) {
      folder.keep(run, graph, sides);
    }
    folder.append(run, secondsSpent);
    if (beaten != null) {
      folder.dropPartition(beaten);
    }
    add(run);
  }

  private GivenRun compiledRun(CheckedRunner runner, GraphFile graph, int number) {
    for (int repeats = 0; ; repeats++) {
      double compiled = compilingSeconds();
      GivenRun run = run(runner, graph, number);
      boolean isCompiled = compilingSeconds() - compiled <= COMPILING_SHARE * run.wallSeconds();
      if (isCompiled || contestant.isOutside() || repeats == MAX_REPEATS) {
        return run;
      }
    }
  }

  private static double compilingSeconds() {
    return JIT != null && JIT.isCompilationTimeMonitoringSupported()
        ? JIT.getTotalCompilationTime() / 1e3
        : 0;
  }

  private GivenRun run(CheckedRunner runner, GraphFile graph, int number) {
    String id = contestant.id();
    RunsFile.RunSeed seed = folder.manifest.seed(given, place, id, number);
    runner.clear();
    LongSupplier clock = runner::clockNanos;
    long start = clock.getAsLong();
    Attempt run = runner.attempt(seed.own(), Long.MAX_VALUE, clock);
    double wall = Math.max(1, run.wallNanos()) / 1e9;
    double clocked = Math.max(1, run.clockNanos() - start) / 1e9;
    // A thread cannot outrun the wall. This takes off the cost of reading the CPU clock.
    double charged = contestant.isOutside() ? clocked : Math.min(clocked, wall);
    synchronized (this) {
      allocations.accept(run.bytes());
      unchargedSeconds += runner.childCpuSeconds() - charged;
    }
    FailedRunException failed = run.failed();
    double cost = failed == null ? graph.inFileUnits((double) run.cut()) : Double.NaN;
    String status = failed == null ? GivenRun.VALID : failed.failure.toString();
    String reason = failed == null ? "" : failed.reason.replaceAll("\\p{Cc}", " ");
    String timer = contestant.clock().toString();
    String instance = given.instance;
    int size = given.vertices;
    return new GivenRun(
        id, instance, size, number, cost, charged, status, timer, wall, reason, seed.forBisect());
  }
}
