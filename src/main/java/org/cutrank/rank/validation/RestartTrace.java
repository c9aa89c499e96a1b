package org.cutrank.rank.validation;

import java.util.ArrayList;
import java.util.List;
import org.cutrank.contestant.CheckedRunner;
import org.cutrank.source.ensemble.Seeds;
import org.cutrank.support.CpuClock;

/**
 * One heuristic restarted on one graph until its time is spent. It records when the best cut
 * improved, so it answers for every shorter time as well.
 *
 * @param steps the first run, each run that improved on the best, and the last run
 */
record RestartTrace(String algorithm, int graph, int edges, List<Step> steps) {
  /** A read of the clock costs about a microsecond, which must not count against short runs. */
  private static final double SECONDS_BETWEEN_READS = 2e-4;

  /** The best cut after some runs, their CPU time, and their mean cut where it was recorded. */
  record Step(long runs, double seconds, long cut, double meanCut) {}

  /** Only a run that improves the best can change a result, so those are checked, off the clock. */
  static List<Step> run(CheckedRunner runner, long seed, double horizon, HostClock clock) {
    List<Step> steps = new ArrayList<>();
    long best = Long.MAX_VALUE;
    long nextRead = 0;
    double cuts = 0;
    double seconds = 0;
    long start = CpuClock.nanos();
    for (long runs = 1; ; runs++) {
      long cut = runner.runUnchecked(Seeds.combine(seed, runs));
      cuts += (double) cut;
      if (cut < best || runs >= nextRead) {
        seconds += clock.charge((CpuClock.nanos() - start) / 1e9);
        if (cut < best || seconds >= horizon) {
          best = Math.min(best, runner.check());
          steps.add(new Step(runs, seconds, best, cuts / (double) runs));
        }
        if (seconds >= horizon) {
          return steps;
        }
        double untilRead = Math.min(SECONDS_BETWEEN_READS, horizon - seconds);
        nextRead = runs + (long) Math.min((double) runs, runs * untilRead / seconds);
        start = CpuClock.nanos();
      }
    }
  }

  /** Returns the best cut of the runs that ended within the time, or NaN if none did. */
  double bestWithin(double budgetSeconds) {
    double best = Double.NaN;
    for (Step step : steps) {
      best = step.seconds() <= budgetSeconds ? (double) step.cut() : best;
    }
    return best;
  }

  /** Returns the mean cut of one run. */
  double meanCut() {
    return Double.isNaN(last().meanCut()) ? (double) steps.get(0).cut() : last().meanCut();
  }

  Step last() {
    return steps.get(steps.size() - 1);
  }
}
