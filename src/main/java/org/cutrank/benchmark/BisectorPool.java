package org.cutrank.benchmark;

import java.util.Arrays;
import java.util.List;
import org.cutrank.contestant.Attempt;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.contestant.Contestant;
import org.cutrank.contestant.FailedRunException;
import org.cutrank.contestant.RunClock;
import org.cutrank.contestant.RunTally;
import org.cutrank.graph.Graph;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.support.AllocatedBytes;
import org.cutrank.support.CpuClock;
import org.jspecify.annotations.Nullable;

/** A heuristic bound to several graphs, and run on them with ever new seeds. */
final class BisectorPool {
  private static final int SEEDS_COMPARED = 4;

  final boolean isOutside;
  final boolean isPrinted;
  private final CheckedRunner[] runners;

  private final long seed;
  private long runs;
  private int turn;
  private boolean restarts;
  private boolean stays;
  private long outsideNanos;
  private final RunTally tally = new RunTally();
  private @Nullable FailedRunException givenUp;

  /** At first every run takes the next graph. */
  BisectorPool(Contestant contestant, List<Graph> graphs, long seed) {
    var bound = graphs.stream().map(graph -> new CheckedRunner(contestant, graph));
    this.runners = bound.toArray(CheckedRunner[]::new);
    this.isOutside = contestant.isOutside();
    this.isPrinted = contestant.clock() == RunClock.PRINTED;
    this.seed = seed;
  }

  /**
   * From now on stays on a graph until {@link #leaveGraph}, as a user's restarts do. A heuristic
   * that ignores its seed is never restarted, and the branch predictor would learn its one run.
   */
  void restartUnlessDeterministic() {
    CheckedRunner runner = runners[turn];
    runner.run(seed);
    byte[] first = runner.sides().clone();
    for (int i = 1; i < SEEDS_COMPARED && !restarts; i++) {
      runner.run(seed + i);
      restarts = !Arrays.equals(first, runner.sides());
    }
  }

  /**
   * A multilevel method grows its buffers in its first run on a graph, which doubles that run's
   * time. This goes against the order of {@link #next}, so once a run allocates little, the graphs
   * that are left have had theirs.
   */
  void growBuffers() {
    for (int back = 0; back < runners.length; back++) {
      CheckedRunner runner = runners[(runners.length - back) % runners.length];
      long before = AllocatedBytes.ofThisThread();
      runner.run(seed);
      if (AllocatedBytes.ofThisThread() - before < runner.sides().length) {
        return;
      }
    }
  }

  /** Makes one run and returns its cut. */
  long next() {
    if (!stays && ++turn == runners.length) {
      turn = 0;
    }
    stays = restarts;
    long runSeed = Seeds.combine(seed, runs++);
    return isOutside ? runOutside(runners[turn], runSeed) : runners[turn].runUnchecked(runSeed);
  }

  /** A failed run spends its time like any other. */
  private long runOutside(CheckedRunner runner, long runSeed) {
    long before = runner.clockNanos();
    Attempt run = runner.attempt(runSeed);
    outsideNanos += runner.clockNanos() - before;
    givenUp = tally.givesUpAfter(run.failure()) ? run.failed() : null;
    if (givenUp != null && RunTally.isFatal(run.failure())) {
      throw givenUp;
    }
    return run.cut();
  }

  /** Reads the clock on which the runs are charged. */
  long clockNanos() {
    return isOutside ? outsideNanos : CpuClock.nanos();
  }

  /** Checks the latest run, which is too slow to do after each. */
  void leaveGraph() {
    if (!isOutside) {
      runners[turn].check();
    }
    stays = false;
  }

  /** Fails if all the runs did. */
  void close() {
    Arrays.stream(runners).forEach(CheckedRunner::close);
    if (givenUp != null) {
      throw givenUp;
    }
  }
}
