package org.cutrank.rank.model;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cutrank.rank.model.RunEvidence.RunNoise;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Quantiles;
import org.jspecify.annotations.Nullable;

/**
 * One contestant on each of its instances. A time that the instance's own runs fill is spent on
 * those. A longer one gets its best run, and a bound from {@link UnseenGain}. It serves one thread.
 */
public final class InstanceEstimator {
  /** Run times are kept as floats, so ten runs of 0.1 s would not quite fit in 1 s. */
  private static final double ROUNDING = 1 + 3e-7;

  /** An error that rests on the best few runs of one instance has about this freedom. */
  static final double FREEDOM_OF_ONE_TAIL = 4;

  private final Sample sample;
  final UnseenGain unseen;
  private final float[] meanSeconds;
  private final @Nullable ShuffledRuns shuffled;
  private int solvedOnce;
  private long unsolvedAttempts;

  /** Takes one of the samples of {@code all}. */
  public InstanceEstimator(Sample sample, Runs all) {
    this.sample = sample;
    unseen = new UnseenGain(sample, all);
    meanSeconds = new float[sample.graphs()];
    double shortest = Double.POSITIVE_INFINITY;
    boolean evenTimes = true;
    long allAttempts = 0;
    int maxAttempts = 0;
    for (int graph = 0; graph < meanSeconds.length; graph++) {
      meanSeconds[graph] = (float) sample.meanSeconds(graph);
      int attempts = sample.attempts(graph);
      allAttempts += attempts;
      maxAttempts = Math.max(maxAttempts, attempts);
      for (int rank = 0; rank < attempts && sample.isTimed(); rank++) {
        double seconds = sample.seconds(graph, rank);
        evenTimes &= seconds == sample.seconds(0, 0);
        shortest = seconds > 0 ? Math.min(shortest, seconds) : shortest;
      }
      solvedOnce += attempts > 1 && sample.histogram(graph).runs() == 1 ? 1 : 0;
      unsolvedAttempts += sample.isSolved(graph) ? 0 : attempts;
    }
    for (int graph = 0; graph < meanSeconds.length; graph++) {
      // A clock that printed 0 rounded away up to half of its step.
      meanSeconds[graph] = meanSeconds[graph] > 0 ? meanSeconds[graph] : (float) (shortest / 2);
    }
    shuffled = evenTimes ? null : new ShuffledRuns(sample, maxAttempts, allAttempts);
  }

  /** Takes the index of a graph in the sample. */
  public InstanceEstimate at(int graph, double budgetSeconds) {
    int attempts = sample.attempts(graph);
    double budget = budgetSeconds * ROUNDING;
    double k = Math.min(BestOfKCurve.MAX_RUNS, Math.floor(budget / meanSeconds[graph]));
    if (!sample.isSolved(graph)) {
      return InstanceEstimate.UNFINISHED;
    } else if (k >= attempts) {
      double best = sample.best(graph);
      boolean beyond = k > attempts && !unseen.deterministic;
      return new InstanceEstimate(
          best, best - unseen.bound(graph, k / attempts), Double.NaN, 1, k, beyond);
    }
    Histogram runs = sample.histogram(graph);
    for (int rank = 0; shuffled != null && rank < attempts; rank++) {
      if (Math.floor(budget / sample.seconds(graph, rank)) != k) {
        return shuffled.spend(graph, runs, budget);
      }
    }
    int failed = attempts - runs.runs();
    double finishes = k == 0 ? 0 : 1 - runs.chanceOfOnlyFailures((int) k, failed);
    double cost = k == 0 ? Double.NaN : runs.meanBestOfSubsets((int) k, failed);
    return InstanceEstimate.within(cost, Double.NaN, finishes, k);
  }

  /**
   * A best of k is taken to follow Gumbel's law, whose scale is the gain per unit of ln k. A mean
   * over all k-subsets of R runs has about k/R of its variance.
   */
  public RunNoise noise(int graph, InstanceEstimate estimate) {
    Histogram runs = sample.histogram(graph);
    int count = runs.runs();
    if (count < 2) {
      return RunNoise.UNKNOWN;
    }
    double k = Math.max(1, Math.min(count, estimate.k() * count / sample.attempts(graph)));
    // The last doubling rests on too few runs to give the scale.
    int upper = (int) Math.max(2, Math.min(Math.round(Math.sqrt(2) * k), count / 2));
    double scale =
        (runs.meanBestOfSubsets(upper / 2) - runs.meanBestOfSubsets(upper))
            / Math.log((double) upper / Math.floorDiv(upper, 2));
    double byGumbel = Math.PI * scale * Math.sqrt(k / count / 6);
    double error = Double.isNaN(estimate.error()) ? byGumbel : estimate.error();
    return new RunNoise(
        error, Math.min(count - 1, Math.max(FREEDOM_OF_ONE_TAIL, count / k)), count);
  }

  /**
   * Returns the chance that further runs solve an instance on which all have failed. Its rate is
   * that of the instances solved just once (Robbins, 1956).
   */
  double chanceOnUnsolved(int graph, double budgetSeconds) {
    double further =
        Math.floor(budgetSeconds * ROUNDING / meanSeconds[graph]) - sample.attempts(graph);
    return further > 0 && solvedOnce > 0
        ? -Math.expm1(-further * solvedOnce / unsolvedAttempts)
        : 0;
  }

  /** Returns how little a best run differs from the next cost, in a unit set by that run. */
  public double step(DoubleUnaryOperator unit) {
    var all = IntStream.range(0, sample.graphs()).mapToObj(sample::histogram);
    var varied = all.filter(runs -> runs.bins() > 1);
    var gaps = varied.mapToDouble(at -> (at.cost(1) - at.min()) / unit.applyAsDouble(at.min()));
    double[] steps = gaps.filter(Double::isFinite).toArray();
    // Not the least of all, which for real numbers tends to 0.
    return steps.length == 0 ? Double.POSITIVE_INFINITY : Quantiles.quantile(steps, 0.1);
  }

  /** Returns whether all runs take the same time, so that results change only at whole k. */
  boolean hasEvenTimes() {
    return shuffled == null;
  }
}
