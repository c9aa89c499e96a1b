package org.cutrank.rank.model;

import static org.cutrank.rank.model.BootstrapSample.DRAWS;
import static org.cutrank.rank.model.BootstrapSample.KNOTS;
import static org.cutrank.rank.model.BootstrapSample.weightedSum;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cutrank.rank.model.SharedGraphs.RankedGraph;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.NormalMaximum;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.InputException;
import org.cutrank.support.Quantiles;
import org.jspecify.annotations.Nullable;

/** One contestant's valid runs on the shared graphs of one size, in one of the paper's models. */
final class PaperSample {
  /** This many repeats without any difference show that a heuristic is deterministic. */
  private static final int REPEATS_FOR_CERTAINTY = 8;

  final SharedGraphs graphs;

  /** The largest k that the runs speak for. */
  final long maxMeasuredK;

  /** How far the mean of one run lies above the best costs seen. */
  final double gapToBestSeen;

  // By draw of the bootstrap.
  final double[] means = new double[DRAWS];
  final double[][] gainsAtKnots = new double[DRAWS][];

  private final Sample sample;
  private final int maxRuns;
  private final double[] deviations = new double[DRAWS];
  private final @Nullable EmpiricalGain empirical;

  PaperSample(Sample sample, SharedGraphs graphs, Model model) {
    this.sample = sample;
    this.graphs = graphs;
    gapToBestSeen = graphs.meanGapToBestSeen(sample, graph -> sample.histogram(graph).mean());
    double[] sums = new double[graphs.blocks()];
    double[] variances = sums.clone();
    double[] repeated = sums.clone();
    DoubleArrayList depths = new DoubleArrayList();
    for (RankedGraph graph : graphs.of(sample)) {
      Histogram runs = sample.histogram(graph.index());
      depths.add(runs.runs());
      sums[graph.block()] += runs.mean();
      variances[graph.block()] += runs.runs() > 1 ? runs.variance() : 0;
      repeated[graph.block()] += runs.runs() > 1 ? 1 : 0;
    }
    for (int draw = 0; draw < DRAWS; draw++) {
      double counted = weightedSum(graphs.weights[draw], repeated);
      deviations[draw] =
          counted == 0 ? 0 : Math.sqrt(weightedSum(graphs.weights[draw], variances) / counted);
      means[draw] = graphs.mean(sums, draw);
    }
    maxRuns = (int) depths.doubleStream().max().orElseThrow();
    double repeats = depths.doubleStream().sum() - depths.size();
    boolean deterministic = repeats >= REPEATS_FOR_CERTAINTY && deviations[0] == 0;
    maxMeasuredK =
        deterministic ? Long.MAX_VALUE : (long) Quantiles.lowerMedian(depths.toDoubleArray());
    empirical = model == Model.EMPIRICAL ? new EmpiricalGain(sample, graphs) : null;
    Arrays.setAll(gainsAtKnots, empirical == null ? this::gaussianGains : empirical::atKnots);
    spreadDraws();
  }

  private double[] gaussianGains(int draw) {
    IntToDoubleFunction gain = knot -> NormalMaximum.expected(1L << knot) * deviations[draw];
    return IntStream.range(0, KNOTS).mapToDouble(gain).toArray();
  }

  /** One graph cannot be resampled, so its draws take the errors of a mean and a deviation. */
  private void spreadDraws() {
    String name = sample.algorithm() + " " + sample.size();
    double[] meanNoise = BootstrapSample.normals("mean " + name);
    double[] gainNoise = BootstrapSample.normals("gain " + name);
    boolean alone = graphs.graphs() == 1;
    double[] measured = gainsAtKnots[0];
    for (int draw = 1; draw < DRAWS; draw++) {
      double meanShift = meanNoise[draw] * deviations[0] / Math.sqrt(maxRuns);
      means[draw] = means[0] + (alone ? meanShift : graphs.widen(means[draw] - means[0]));
      double factor = Math.exp(gainNoise[draw] / Math.sqrt(2.0 * Math.max(1, maxRuns - 1)));
      double[] drawn = gainsAtKnots[draw];
      for (int knot = 0; knot < KNOTS; knot++) {
        double resampled = measured[knot] + graphs.widen(drawn[knot] - measured[knot]);
        drawn[knot] = alone ? measured[knot] * factor : resampled;
      }
    }
  }

  int freedom() {
    return graphs.graphs() == 1 ? maxRuns - 1 : graphs.graphs() - 1;
  }

  /** Returns how far the mean best of k runs lies below the mean of one. */
  double gain(long k) {
    if (empirical != null) {
      return empirical.at(k);
    } else if (k > 1 && maxRuns < 2) {
      throw new InputException(
          "'%s' has one run a graph at N = %s, but the %s needs σ_Y, the spread within a graph;"
              + " give two or more runs a graph (sample --runs 2), or use another --model",
          sample.algorithm(), sample.size(), Model.GAUSSIAN.label());
    }
    return NormalMaximum.expected(k) * deviations[0];
  }
}
