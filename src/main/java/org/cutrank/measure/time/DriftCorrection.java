package org.cutrank.measure.time;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutrank.measure.time.Iterations.Iteration;

/**
 * Turns the benchmark's counters into a time that is free of the host's changes of speed. Each
 * iteration gives a run's work: its CPU time in steps of the reference loop that ran beside it.
 */
final class DriftCorrection {

  /** How much a fork's work varies beyond what its iterations show: compiled code and memory. */
  private static final double USUAL_FORK_NOISE = 0.03;

  /** Stands in for the noise within a fork that has a single iteration. */
  private static final double USUAL_ITERATION_NOISE = 0.05;

  /** The expected noise of a fork counts as much as this many further forks would. */
  private static final int PRIOR_FREEDOM = 4;

  private DriftCorrection() {}

  /**
   * Corrects the time read from one of JMH's results, if that has the reference loop's counters.
   */
  static Timing apply(Timing raw, JmhRecord jmh) {
    Iterations steps = jmh.counter("referenceNanos").per(jmh.counter("referenceSteps"));
    Iterations runs = jmh.counter("cpuNanos").per(jmh.counter("runs"));
    Iterations work =
        runs.with(steps, (run, step) -> new Iteration(run.value() / step.value(), run.runs()));
    boolean usable =
        !work.isEmpty()
            && work.values().allMatch(Double::isFinite)
            && steps.values().allMatch(step -> step > 0 && Double.isFinite(step));
    double reference = undisturbed(steps.values().map(nanos -> nanos / 1e9));
    return usable ? corrected(raw, work, reference, spread(jmh)) : raw;
  }

  /** Other load only ever slows the loop, so its lowest decile repeats better than its mean. */
  static double undisturbed(DoubleStream referenceSeconds) {
    double[] sorted = referenceSeconds.filter(seconds -> seconds > 0).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[(sorted.length - 1) / 10];
  }

  /**
   * A few forks often agree by luck, and stopping at a target error would favour such luck. So the
   * variance between forks is shrunk towards the expected one, as in Smyth's moderated t (2004).
   */
  private static Timing corrected(Timing raw, Iterations work, double step, double spread) {
    int forks = work.forks().size();
    int withinFreedom = work.forks().stream().mapToInt(fork -> fork.size() - 1).sum();
    int priorFreedom = Math.max(2, Math.min(PRIOR_FREEDOM, withinFreedom));
    double expected = USUAL_FORK_NOISE * USUAL_FORK_NOISE + varianceWithinForks(work);
    double seen = forks > 1 ? forks * Math.pow(work.relativeError(), 2) : 0;
    int freedom = priorFreedom + forks - 1;
    double variance = (priorFreedom * expected + (forks - 1) * seen) / freedom;
    double time = work.mean() * step;
    double error = time * Math.hypot(Math.sqrt(variance / forks), Timing.SHARED_ERROR);
    double wall = raw.wallSeconds();
    double bytes = raw.allocatedBytes();
    double read = raw.cpuSeconds();
    return new Timing(
        "", 0, time, error, freedom, wall, false, forks, work.drift(), bytes, read, step, spread);
  }

  /** Returns the relative variance of a fork's mean that follows from its own iterations. */
  private static double varianceWithinForks(Iterations work) {
    SummaryStatistics variances = new SummaryStatistics();
    for (List<Iteration> fork : work.forks()) {
      double error =
          fork.size() > 1 ? new Iterations(List.of(fork)).relativeError() : USUAL_ITERATION_NOISE;
      variances.addValue(error * error);
    }
    return variances.getMean();
  }

  /**
   * Returns the coefficient of variation of a lognormal law with the runs' variance of ln(time).
   */
  private static double spread(JmhRecord jmh) {
    double count = total(jmh, "singleRuns");
    double sum = total(jmh, "singleLogSum");
    double squares = total(jmh, "singleLogSquares") - sum * sum / count;
    return count < 2 ? Double.NaN : Math.sqrt(Math.expm1(Math.max(0, squares) / (count - 1)));
  }

  private static double total(JmhRecord jmh, String counter) {
    return jmh.counter(counter).values().reduce(0, Double::sum);
  }
}
