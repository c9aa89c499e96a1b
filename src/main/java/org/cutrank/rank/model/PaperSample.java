package org.cutrank.rank.model;

import static org.cutrank.rank.model.BootstrapSample.DRAWS;
import static org.cutrank.rank.model.BootstrapSample.weightedSum;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.InputException;
import org.cutrank.support.Quantiles;
import org.jspecify.annotations.Nullable;

/** One contestant's valid runs on the shared graphs of one size, for the paper's two models. */
final class PaperSample {
  /** This many repeats without any difference show that a heuristic is deterministic. */
  private static final int REPEATS_FOR_CERTAINTY = 8;

  private final Sample sample;
  private final SharedGraphs graphs;
  private final double[] meanSums;
  private final double gapToBestSeen;
  private final double[] varianceSums;
  private final double[] varianceCounts;

  private final int medianRuns;
  private final int maxRuns;
  private final boolean deterministic;
  private final Map<Model, Gain> gains = new EnumMap<>(Model.class);
  private double @Nullable [] meanDraws;
  private final Map<Model, double[][]> gainDraws = new EnumMap<>(Model.class);

  PaperSample(Sample sample, SharedGraphs graphs) {
    this.sample = sample;
    this.graphs = graphs;
    meanSums = new double[graphs.blocks()];
    gapToBestSeen = graphs.meanGapToBestSeen(sample, graph -> sample.histogram(graph).mean());
    varianceSums = new double[graphs.blocks()];
    varianceCounts = new double[graphs.blocks()];
    IntArrayList depths = new IntArrayList(graphs.graphs());
    forEachGraph(
        (runs, block) -> {
          depths.add(runs.runs());
          meanSums[block] += runs.mean();

          if (runs.runs() > 1) {
            varianceSums[block] += runs.variance();
            varianceCounts[block]++;
          }
        });
    medianRuns = (int) Quantiles.lowerMedian(depths.intStream().asDoubleStream().toArray());
    maxRuns = depths.intStream().max().orElseThrow();
    long repeats = depths.intStream().asLongStream().sum() - depths.size();
    deterministic = repeats >= REPEATS_FOR_CERTAINTY && deviation(0) == 0;
  }

  SharedGraphs graphs() {
    return graphs;
  }

  /** Visits each graph's runs with its block. */
  void forEachGraph(ObjIntConsumer<Histogram> visitor) {
    graphs.forEach(
        sample, (position, block, graph) -> visitor.accept(sample.histogram(graph), block));
  }

  /** Returns the largest k that the runs speak for. */
  long reach() {
    return deterministic ? Long.MAX_VALUE : medianRuns;
  }

  int freedom() {
    return graphs.graphs() == 1 ? maxRuns - 1 : graphs.graphs() - 1;
  }

  /** Returns σ_Y, or 0 if no graph in the draw has two runs. */
  double deviation(int draw) {
    double counted = weightedSum(graphs.weights(draw), varianceCounts);
    return counted == 0 ? 0 : Math.sqrt(weightedSum(graphs.weights(draw), varianceSums) / counted);
  }

  /** Returns how far the mean of one run lies above the best costs seen. */
  double gapToBestSeen() {
    return gapToBestSeen;
  }

  double mean() {
    return graphs.mean(meanSums, 0);
  }

  double[] meanDraws() {
    if (meanDraws == null) {
      double[] noise = BootstrapSample.normals("mean " + name());
      meanDraws = new double[DRAWS];
      Arrays.setAll(
          meanDraws,
          draw ->
              graphs.graphs() == 1
                  ? mean() + noise[draw] * deviation(0) / Math.sqrt(maxRuns)
                  : widen(mean(), graphs.mean(meanSums, draw)));
    }
    return meanDraws;
  }

  double gain(Model model, long k) {
    if (k > 1 && maxRuns < 2 && model != Model.EMPIRICAL) {
      throw new InputException(
          "'%s' has one run a graph at N = %s, but the %s needs σ_Y, the spread within a graph;"
              + " give two or more runs a graph (sample --runs 2), or use another --model",
          sample.algorithm(), sample.size(), model.label());
    }
    return gain(model).at(k);
  }

  private Gain gain(Model model) {
    return gains.computeIfAbsent(
        model,
        absent ->
            model == Model.GAUSSIAN
                ? new GaussianGain(this, deviation(0))
                : new EmpiricalGain(this));
  }

  /** Returns the gain by draw and knot. */
  double[][] gainDraws(Model model) {
    return gainDraws.computeIfAbsent(model, absent -> resample(gain(model)));
  }

  /** One graph cannot be resampled, so there the gain takes the error of a standard deviation. */
  private double[][] resample(Gain gain) {
    double[] measured = gain.atKnots(0);
    double[] noise = BootstrapSample.normals("gain " + name());
    double relativeError = 1 / Math.sqrt(2.0 * Math.max(1, maxRuns - 1));
    double[][] draws = new double[DRAWS][];
    for (int draw = 0; draw < DRAWS; draw++) {
      draws[draw] = gain.atKnots(draw);
      for (int knot = 0; knot < measured.length; knot++) {
        draws[draw][knot] =
            graphs.graphs() == 1
                ? measured[knot] * Math.exp(noise[draw] * relativeError)
                : widen(measured[knot], draws[draw][knot]);
      }
    }
    return draws;
  }

  private double widen(double measured, double drawn) {
    return measured + graphs.widen(drawn - measured);
  }

  private String name() {
    return sample.algorithm() + " " + sample.size();
  }
}
