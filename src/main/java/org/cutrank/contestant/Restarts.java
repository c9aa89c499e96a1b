package org.cutrank.contestant;

import static org.cutrank.support.InputException.refuseIf;

import java.util.List;
import java.util.function.LongSupplier;
import org.cutrank.graph.Graph;
import org.cutrank.heuristic.Balance;
import org.cutrank.source.ensemble.Seeds;
import org.jspecify.annotations.Nullable;

/** Independent runs on the calling thread. Run i has the same seed whatever ends the series. */
public final class Restarts {
  /** A run is not started if it is expected to end past this multiple of the budget. */
  private static final double TOLERANCE = 1.05;

  /** A program may wait uncharged, so a budget or run ends after this multiple in wall time. */
  private static final double WALL_TIME_FACTOR = 10;

  private static final double MIN_WALL_SECONDS = 10;

  private final Contestant contestant;
  private final CheckedRunner runner;
  private final LongSupplier clock;
  private final RunTally tally = new RunTally();
  private final byte[] bestSides;
  private long bestCut = Long.MAX_VALUE;
  private long chargedFrom;
  private long chargedNanos;
  private @Nullable FailedRunException lastFailure;

  private Restarts(Contestant contestant, CheckedRunner runner) {
    this.contestant = contestant;
    this.runner = runner;
    this.clock = runner::clockNanos;
    this.bestSides = new byte[runner.sides().length];
  }

  public static BestPartition ofRuns(
      Graph graph, Balance balance, Contestant contestant, long seed, long runs) {
    refuseIf(runs < 1, "the number of runs is " + runs + "; give 1 or more");
    try (CheckedRunner runner = new CheckedRunner(contestant, graph, balance)) {
      return new Restarts(contestant, runner).run(seed, runs, Double.POSITIVE_INFINITY);
    }
  }

  /** Makes at least one run. {@code auto} plans its own time, so it gets the budget for one run. */
  public static BestPartition within(
      Graph graph, Balance balance, Contestant contestant, long seed, double budgetSeconds) {
    boolean isTime = budgetSeconds > 0 && Double.isFinite(budgetSeconds);
    refuseIf(!isTime, "the budget is %s s; give a positive time", budgetSeconds);
    if (contestant.heuristic().name().equals("auto") && !contestant.id().contains(":seconds=")) {
      Contestant planned = Catalog.parse(contestant.id() + ":seconds=" + budgetSeconds);
      return ofRuns(graph, balance, planned, seed, 1);
    }
    try (CheckedRunner runner = new CheckedRunner(contestant, graph, balance)) {
      runner.setDefaultTimeout(wallSeconds(budgetSeconds));
      return new Restarts(contestant, runner).run(seed, Long.MAX_VALUE, budgetSeconds);
    }
  }

  /** Returns what the heuristic is passed in one run of a series with this seed. */
  public static long seedOfRun(long seed, long run) {
    return Seeds.combine(Seeds.stream(seed, "bisect"), run);
  }

  private static double wallSeconds(double budgetSeconds) {
    return Math.max(MIN_WALL_SECONDS, WALL_TIME_FACTOR * budgetSeconds);
  }

  /** A failed run spends its time; if no run succeeds, the last failure is thrown. */
  private BestPartition run(long seed, long maxRuns, double budgetSeconds) {

    long wallStart = System.nanoTime();
    chargedFrom = clock.getAsLong();
    double spent = 0;
    boolean goOn;
    do {
      double before = spent;
      goOn = runOnce(seedOfRun(seed, tally.runs()));
      spent = chargedNanos / 1e9;
      double nextRun = Math.min(spent - before, spent / (double) tally.runs());
      goOn &= hasTime(budgetSeconds, spent, nextRun);
      if (contestant.isOutside()) {
        goOn &= (System.nanoTime() - wallStart) / 1e9 < wallSeconds(budgetSeconds);
      }
    } while (goOn && tally.runs() < maxRuns);
    long runs = tally.runs();
    if (lastFailure == null) {
      return new BestPartition(contestant, bestSides, runs, spent, List.of());
    } else if (tally.validRuns() == 0) {
      throw lastFailure;
    }
    long failed = runs - tally.validRuns();
    String note = failed + " of " + runs + " runs failed; in the last, " + lastFailure.getMessage();
    return new BestPartition(contestant, bestSides, runs, spent, List.of(note));
  }

  /** Returns whether another run may follow. */
  private boolean runOnce(long seed) {
    // Only a run that would be kept needs its check, unless failures are to be counted.
    var run = runner.attempt(seed, contestant.isOutside() ? Long.MAX_VALUE : bestCut - 1, clock);
    chargedNanos += run.clockNanos() - chargedFrom;
    chargedFrom = run.clockNanos();
    if (run.failed() != null) {
      lastFailure = run.failed();
      if (RunTally.isFatal(run.failure()) && !contestant.isOutside()) {
        throw lastFailure;
      }
    } else if (run.cut() < bestCut) {
      bestCut = run.cut();
      System.arraycopy(runner.sides(), 0, bestSides, 0, bestSides.length);
      chargedFrom = clock.getAsLong();
    }
    return !tally.givesUpAfter(run.failure()) || !contestant.isOutside();
  }

  static boolean hasTime(double budgetSeconds, double spent, double nextRun) {
    return spent < budgetSeconds && spent + nextRun <= TOLERANCE * budgetSeconds;
  }
}
