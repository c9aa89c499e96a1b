package org.cutrank.rank.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cutrank.rank.model.SharedGraphs.RankedGraph;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;

/**
 * How the ranked graphs differ: in their edge counts, and in the level of their costs. The levels
 * keep a contestant from winning because it lacks, or fails on, the graphs with high costs.
 */
final class GraphEffects {
  private static final int FIT_ROUNDS = 5;

  /** By position; empty where every contestant has a result on every graph at the same times. */
  private final double[] levels;

  // By draw: the mean level, and the ensemble's mean edge count less the graphs', which may be NaN.
  final double[] meanLevels;
  final double[] missingEdges;

  GraphEffects(SharedGraphs graphs, double expectedEdges) {
    List<Sample> members = graphs.members;
    Predicate<Sample> even =
        each -> each.hasOnlyCosts() && graphs.graphsOf(each) == graphs.graphs();
    levels =
        members.size() == 1 || members.stream().allMatch(even) ? new double[0] : fitLevels(graphs);
    double[] levelSums = new double[graphs.blocks()];
    for (int position = 0; position < levels.length; position++) {
      levelSums[position % levelSums.length] += levels[position];
    }
    meanLevels = graphs.means(levelSums);

    double[] shortfalls = new double[graphs.blocks()];
    boolean[] counted = new boolean[graphs.graphs()];
    for (Sample member : members) {
      for (RankedGraph graph : graphs.of(member)) {
        shortfalls[graph.block()] +=
            counted[graph.position()] ? 0 : expectedEdges - member.edges(graph.index());
        counted[graph.position()] = true;
      }
    }
    missingEdges = graphs.means(shortfalls);
  }

  /** Fits cost = contestant's effect + graph's level to the median runs, by alternating means. */
  private static double[] fitLevels(SharedGraphs graphs) {
    double[] levels = new double[graphs.graphs()];
    for (int round = 0; round < FIT_ROUNDS; round++) {
      double[] sums = new double[levels.length];
      int[] counts = new int[levels.length];
      for (Sample member : graphs.members) {
        double[] medians = graphs.costs(member, Histogram::median);
        int[] solved =
            IntStream.range(0, levels.length).filter(i -> !Double.isNaN(medians[i])).toArray();
        var excess = IntStream.of(solved).mapToDouble(i -> medians[i] - levels[i]);
        double effect = round == 0 ? 0 : excess.average().orElse(0);
        for (int position : solved) {
          sums[position] += medians[position] - effect;
          counts[position]++;
        }
      }
      Arrays.setAll(levels, position -> sums[position] / counts[position]);
    }
    double mean = Arrays.stream(levels).filter(Double::isFinite).average().orElse(0);
    return Arrays.stream(levels).map(level -> Double.isFinite(level) ? level - mean : 0).toArray();
  }

  double level(int position) {
    return levels.length == 0 ? 0 : levels[position];
  }
}
