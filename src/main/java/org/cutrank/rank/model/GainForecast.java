package org.cutrank.rank.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.NormalMaximum;
import org.cutrank.rank.stats.Sample;

/**
 * The likely gain beyond an instance's runs: what further runs gained on deeper instances, and then
 * a Gaussian tail that bends at a floor. The costs are taken to have one shape on all instances, as
 * Schreiber and Martin found for graphs, so there is one curve G(k): how far the mean best of k
 * lies below one run, in units of an instance's scale.
 */
final class GainForecast {
  private static final int EVERY_K_UP_TO = 8;
  private static final double K_RATIO = 1.25;

  private final Sample sample;
  private final BadRuns badRuns;
  final int[] goodRuns;

  private final float[] scales;
  private final double meanScale;

  /** The most good runs on one instance. */
  final int maxRuns;

  // G at these k, and how many instances have that many runs.
  private final int[] ks;
  private final double[] gains;
  private final int[] instances;

  private final LogTable tail;

  GainForecast(Sample sample) {
    this.sample = sample;
    badRuns = new BadRuns(sample);
    goodRuns = new int[sample.graphs()];
    sample.solvedGraphs().forEach(graph -> goodRuns[graph] = good(graph).runs());
    maxRuns = Math.max(1, IntStream.of(goodRuns).max().orElse(1));
    IntUnaryOperator next = k -> k < EVERY_K_UP_TO ? k + 1 : (int) (k * K_RATIO);
    ks =
        IntStream.concat(IntStream.iterate(1, k -> k < maxRuns, next), IntStream.of(maxRuns))
            .toArray();
    scales = new float[goodRuns.length];
    gains = new double[ks.length];
    instances = new int[ks.length];
    double[] scaleSums = new double[ks.length];
    InstanceScales common = new InstanceScales();
    sample.solvedGraphs().mapToObj(this::good).filter(runs -> runs.runs() > 1).forEach(common::add);
    // Each step of G comes from all the instances with runs enough, as the mean over all subsets,
    // which is unbiased.
    for (int graph : sample.solvedGraphs().toArray()) {
      Histogram runs = good(graph);
      scales[graph] = (float) common.of(runs);
      double before = runs.mean();
      for (int i = 0; i < ks.length && ks[i] <= runs.runs(); i++) {
        double best = runs.meanBestOfSubsets(ks[i]);
        gains[i] += before - best;
        scaleSums[i] += scales[graph];
        instances[i]++;
        before = best;
      }
    }
    for (int i = 1; i < ks.length; i++) {
      gains[i] = gains[i - 1] + (scaleSums[i] > 0 ? gains[i] / scaleSums[i] : 0);
    }
    meanScale = scaleSums[0] / Math.max(1, instances[0]);
    tail = fitTail();
  }

  /**
   * Against e(k), a Gaussian's gain is a straight line. The last doubling gives the slope, and its
   * fall since earlier doublings the rate at which that dies away.
   */
  private LogTable fitTail() {
    double last = slope(maxRuns / 2.0, maxRuns);
    double earlier = slope(maxRuns / 8.0, maxRuns / 2.0);
    double apart = Math.log(maxRuns / 2.0 / Math.max(1, maxRuns / 8.0)) / 2 + Math.log(2) / 2;
    double fall = last > 0 && earlier > last ? Math.log(earlier / last) : 0;
    // The last slope rests on about one exponential spacing an instance. Only a fall beyond that
    // noise counts.
    double shown = fall - 1 / (fall * instancesAt(maxRuns));
    double bend = shown > 0 ? shown / apart : 0;
    double[] sum = {0};
    return new LogTable(
        x -> {
          double before = Math.max(1, x / Math.exp(LogTable.STEP));
          double step = normalMaximum(x * maxRuns) - normalMaximum(before * maxRuns);
          sum[0] += last * Math.pow(Math.sqrt(2 * x * before), -bend) * step;
          return sum[0];
        });
  }

  private double slope(double from, double to) {
    return to <= 1 ? 0 : (pooled(to) - pooled(from)) / (normalMaximum(to) - normalMaximum(from));
  }

  private static double normalMaximum(double k) {
    return NormalMaximum.interpolated(Math.max(1, Math.min(BestOfKCurve.MAX_RUNS, k)));
  }

  /** Returns an instance's valid runs without the bad ones. */
  Histogram good(int graph) {
    return badRuns.good(sample.histogram(graph));
  }

  /** Returns what deeper instances gained between this one's good runs and k of them. */
  double borrowed(int graph, double k) {
    int made = goodRuns[graph];
    return made >= maxRuns || k <= made ? 0 : scales[graph] * (pooled(k) - pooled(made));
  }

  /** Returns the gain from the deepest instance's runs to k. */
  double tail(int graph, double k) {
    return k <= maxRuns ? 0 : scales[graph] * tail.at(k / maxRuns);
  }

  /** Returns how many instances speak for the gain at k. */
  int instancesAt(double k) {
    return instances[Math.min(ks.length - 1, indexBelow(Math.ceil(k) - 1) + 1)];
  }

  /**
   * Returns the standard error of a gain borrowed up to k. A best of k is taken to follow Gumbel's
   * law, whose scale is the gain per unit of ln k, and the last steps rest on too few runs to give
   * that.
   */
  double borrowedError(double k) {
    double upper = Math.max(2, Math.min(Math.sqrt(2) * k, maxRuns / 2.0));
    double deviation = Math.PI / Math.sqrt(6) * (pooled(upper) - pooled(upper / 2)) / Math.log(2);
    return meanScale * deviation / Math.sqrt(instancesAt(k));
  }

  /** Returns G(k), which is flat past {@link #maxRuns}. */
  private double pooled(double k) {
    int i = indexBelow(k);
    if (i == ks.length - 1) {
      return gains[i];
    }
    double from = NormalMaximum.expected(ks[i]);
    double way = (normalMaximum(k) - from) / (NormalMaximum.expected(ks[i + 1]) - from);
    return gains[i] + way * (gains[i + 1] - gains[i]);
  }

  private int indexBelow(double k) {
    int found = Arrays.binarySearch(ks, (int) Math.max(1, k));
    return found >= 0 ? found : -found - 2;
  }
}
