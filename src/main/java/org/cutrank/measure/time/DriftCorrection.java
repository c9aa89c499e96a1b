package org.cutrank.measure.time;

import static java.lang.Double.NaN;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutrank.measure.time.Iterations.Iteration;
import org.cutrank.measure.time.Timing.TimeBasis;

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

  /** An iteration is quiet if its step is within this factor of the undisturbed one. */
  private static final double QUIET = 1.15;

  /** No neighbour slows the loop by this factor: it was not yet compiled. */
  private static final double COLD = 3;

  private static final double COLD_DOUBT = 0.5;

  /** Stands for a neighbour that only streams memory, which the loop does not feel. */
  private static final double UNSEEN_DISTURBANCE = 0.25;

  /** So many runs show their own spread. */
  private static final int ENOUGH_RUNS = 20;

  /** That of runs of which one in four takes four times as long. */
  private static final double UNKNOWN_SPREAD = 0.74;

  private DriftCorrection() {}

  /**
   * Corrects the time read from one of JMH's results, if that has the reference loop's counters. A
   * result of an earlier release, which has no version, keeps its error and all its warm forks.
   */
  static Timing apply(Timing raw, JmhRecord jmh) {
    int version = (int) jmh.counter("referenceVersion").values().findFirst().orElse(-1);
    Iterations runs = jmh.counter("cpuNanos").per(jmh.counter("runs"));
    Iterations loop = jmh.counter("referenceNanos").per(jmh.counter("referenceSteps"));
    // Each step takes the weight of the runs beside it.
    Iterations steps =
        runs.with(loop, (run, step) -> new Iteration(version == 0 ? 1 : step.value(), run.runs()));
    Iterations work =
        runs.with(steps, (run, step) -> new Iteration(run.value() / step.value(), run.runs()));
    if (work.isEmpty()
        || !work.values().allMatch(Double::isFinite)
        || !steps.values().allMatch(step -> step > 0 && Double.isFinite(step))) {
      return raw;
    }
    double quiet = QUIET * undisturbed(steps.values());
    double quietRuns = steps.where(steps, step -> step < quiet).runs();
    boolean quietOnly = version > 0 && memoryBound(jmh.n()) > 0 && quietRuns >= ENOUGH_RUNS;
    Iterations judged = quietOnly ? steps : steps.leastOfEachFork();
    double limit = quietOnly ? quiet : COLD * steps.values().min().orElseThrow();
    Iterations kept = work.where(judged, step -> step < limit);
    double meanStep = steps.where(judged, step -> step < limit).mean() / 1e9;
    double reference = undisturbed(steps.values().map(nanos -> nanos / 1e9));
    TimeBasis basis =
        switch (Integer.signum(version)) {
          case -1 -> new TimeBasis("1", reference, spread(jmh), NaN, NaN);
          case 0 -> new TimeBasis(TimeBasis.PRINTED, NaN, spread(jmh), work.runs(), NaN);
          default -> new TimeBasis("" + version, reference, spread(jmh), kept.runs(), meanStep);
        };
    return corrected(raw, kept, reference, basis);
  }

  /**
   * Widens the errors of cells that are at one speed of the host, to cover what forks that agree
   * cannot show: the spread of too few runs, and the doubt in correcting a disturbed time.
   */
  static List<Timing> withLeastErrors(List<Timing> cells) {
    return cells.stream().map(cell -> cell.withErrorOfAtLeast(leastError(cell, cells))).toList();
  }

  private static double leastError(Timing cell, List<Timing> cells) {
    double disturbance = Math.abs(Math.log(cell.basis().stepSeconds() / cell.referenceSeconds()));
    double doubt = disturbance > Math.log(COLD) ? COLD_DOUBT : memoryBound(cell.n());
    double ofCorrection = doubt * Math.hypot(disturbance, UNSEEN_DISTURBANCE);
    double ofRuns = knownSpread(cell, cells) / Math.sqrt(cell.basis().runs());
    return Math.hypot(Double.isNaN(disturbance) ? 0 : ofCorrection, ofRuns);
  }

  /** Returns the error of a size's correction that remains on a quiet host. */
  static double errorOfMemory(int n) {
    return memoryBound(n) * UNSEEN_DISTURBANCE;
  }

  /** A few runs often agree by luck, so take the spread of the nearest smaller, fuller cell. */
  private static double knownSpread(Timing cell, List<Timing> cells) {
    double known =
        cells.stream()
            .filter(each -> each.algorithm().equals(cell.algorithm()) && each.n() <= cell.n())
            .filter(each -> each.basis().runs() >= ENOUGH_RUNS && each.basis().spread() >= 0)
            .max(Comparator.comparingInt(Timing::n))
            .map(nearest -> nearest.basis().spread())
            .orElse(UNKNOWN_SPREAD);
    return cell.basis().spread() > known ? cell.basis().spread() : known;
  }

  /**
   * A neighbour slows memory more than the loop, which stays in the first cache. Returns the
   * relative error that this leaves for each unit of ln(slowdown): none up to N = 1000, and 0.3 at
   * 10⁵.
   */
  private static double memoryBound(int n) {
    return 0.15 * Math.max(0, Math.log10(n / 1e3));
  }

  /** Other load only ever slows the loop, so its lowest decile repeats better than its mean. */
  static double undisturbed(DoubleStream referenceSeconds) {
    double[] sorted = referenceSeconds.filter(seconds -> seconds > 0).sorted().toArray();
    return sorted.length == 0 ? NaN : sorted[(sorted.length - 1) / 10];
  }

  /**
   * A few forks often agree by luck, and stopping at a target error would favour such luck. So the
   * variance between forks is shrunk towards the expected one, as in Smyth's moderated t (2004).
   */
  private static Timing corrected(Timing raw, Iterations work, double step, TimeBasis basis) {
    int forks = work.forks().size();
    int withinFreedom = work.forks().stream().mapToInt(fork -> fork.size() - 1).sum();
    int priorFreedom = Math.max(2, Math.min(PRIOR_FREEDOM, withinFreedom));
    double expected = USUAL_FORK_NOISE * USUAL_FORK_NOISE + varianceWithinForks(work);
    double seen = forks > 1 ? forks * Math.pow(work.relativeError(), 2) : 0;
    int freedom = priorFreedom + forks - 1;
    double variance = (priorFreedom * expected + (forks - 1) * seen) / freedom;
    double time = work.mean() * step;
    double error = time * Math.hypot(Math.sqrt(variance / forks), Timing.SHARED_ERROR);
    return new Timing("", 0, time, error, freedom, raw.forks(), work.drift(), raw.read(), basis);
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

  /** Returns the runs' coefficient of variation, taking their times as lognormal. */
  private static double spread(JmhRecord jmh) {
    double count = total(jmh, "singleRuns");
    double sum = total(jmh, "singleLogSum");
    double squares = total(jmh, "singleLogSquares") - sum * sum / count;
    return count < 2 ? NaN : Math.sqrt(Math.expm1(Math.max(0, squares) / (count - 1)));
  }

  private static double total(JmhRecord jmh, String counter) {
    return jmh.counter(counter).values().reduce(0, Double::sum);
  }
}
