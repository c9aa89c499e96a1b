package org.cutrank.rank.model;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutrank.rank.model.SharedGraphs.RankedGraph;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;

/**
 * The best of k draws from each graph's own histogram. Summed by parts, its mean is the lowest cost
 * plus Σ step·s^k, where each step up to the next cost is reached by a share s of the runs. Graphs
 * with equally many runs have the same few values of s, so their steps are pooled.
 */
final class EmpiricalGain {
  private static final double NEGLIGIBLE = 1e-18;
  private static final int LARGEST_CACHED = 1 << 14;

  private final SharedGraphs graphs;
  private final List<Steps> pools = new ArrayList<>();
  private final double[][] excessAtKnots;
  private final Long2DoubleMap cache = new Long2DoubleOpenHashMap();

  /** Steps by descending s. */
  private static final class Steps {
    private final double[] heights;
    private final double[] logShares;

    Steps(double[] heightByRunsBelow) {
      int runs = heightByRunsBelow.length;
      int[] used = IntStream.range(1, runs).filter(i -> heightByRunsBelow[i] > 0).toArray();
      heights = Arrays.stream(used).mapToDouble(i -> heightByRunsBelow[i]).toArray();
      logShares = Arrays.stream(used).mapToDouble(i -> Math.log1p(-(double) i / runs)).toArray();
    }

    double excess(long k) {
      double sum = 0;
      double chance = 1;
      for (int i = 0; i < heights.length && chance > NEGLIGIBLE; i++) {
        chance = Math.exp(k * logShares[i]);
        sum += heights[i] * chance;
      }
      return sum;
    }
  }

  EmpiricalGain(Sample sample, SharedGraphs graphs) {
    this.graphs = graphs;
    excessAtKnots = new double[BootstrapSample.KNOTS][graphs.blocks()];
    Map<Integer, double[]> heightsByRuns = new TreeMap<>();
    for (RankedGraph graph : graphs.of(sample)) {
      Histogram runs = sample.histogram(graph.index());
      addSteps(graph.block(), runs, heightsByRuns.computeIfAbsent(runs.runs(), double[]::new));
    }
    heightsByRuns.values().forEach(heights -> pools.add(new Steps(heights)));
  }

  private void addSteps(int block, Histogram runs, double[] heights) {
    int below = 0;
    for (int bin = 1; bin < runs.bins(); bin++) {
      below += runs.count(bin - 1);
      double height = runs.cost(bin) - runs.cost(bin - 1);
      heights[below] += height;
      double chance = 1 - (double) below / runs.runs();
      for (int knot = 0; knot < BootstrapSample.KNOTS && chance > NEGLIGIBLE; knot++) {
        excessAtKnots[knot][block] += height * chance;
        chance *= chance;
      }
    }
  }

  double at(long k) {
    return excess(1) - excess(k);
  }

  private double excess(long k) {
    return k <= LARGEST_CACHED
        ? cache.computeIfAbsent(k, (long key) -> sumOfPools(key))
        : sumOfPools(k);
  }

  private double sumOfPools(long k) {
    return pools.stream()
        .mapToDouble(steps -> steps.excess(k) / graphs.graphs())
        .reduce(0, Double::sum);
  }

  /** Returns the gain at k = 1, 2, 4, … in a draw of the bootstrap. */
  double[] atKnots(int draw) {
    double single = graphs.mean(excessAtKnots[0], draw);
    return Arrays.stream(excessAtKnots)
        .mapToDouble(sums -> single - graphs.mean(sums, draw))
        .toArray();
  }
}
