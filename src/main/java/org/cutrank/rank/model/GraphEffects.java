package org.cutrank.rank.model;

import static org.cutrank.rank.model.BootstrapSample.DRAWS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutrank.rank.stats.Sample;

/**
 * How the ranked graphs differ: in their edge counts, and in the level of their costs. The levels
 * keep a contestant from winning because it lacks, or fails on, the graphs with high costs.
 */
final class GraphEffects {
  private static final int FIT_ROUNDS = 5;

  /** By position; empty where every contestant has a result on every graph at the same times. */
  private final double[] levels;

  private final double[] meanLevels;
  private final double[] missingEdges;

  GraphEffects(SharedGraphs graphs, double expectedEdges) {
    List<Sample> members = graphs.members();
    boolean uneven =
        members.size() > 1
            && members.stream()
                .anyMatch(each -> !each.hasOnlyCosts() || graphs.graphsOf(each) < graphs.graphs());
    levels = uneven ? fitLevels(graphs) : new double[0];
    double[] levelSums = new double[graphs.blocks()];
    for (int position = 0; position < levels.length; position++) {
      levelSums[position % levelSums.length] += levels[position];
    }
    meanLevels = means(graphs, levelSums);

    double[] shortfalls = new double[graphs.blocks()];
    boolean[] counted = new boolean[graphs.graphs()];
    for (Sample member : members) {
      graphs.forEach(
          member,
          (position, block, graph) -> {
            shortfalls[block] += counted[position] ? 0 : expectedEdges - member.edges(graph);
            counted[position] = true;
          });
    }
    missingEdges = means(graphs, shortfalls);
  }

  /** Fits cost = contestant's effect + graph's level to the median runs, by alternating means. */
  private static double[] fitLevels(SharedGraphs graphs) {
    double[] levels = new double[graphs.graphs()];
    for (int round = 0; round < FIT_ROUNDS; round++) {
      double[] sums = new double[levels.length];
      int[] counts = new int[levels.length];
      for (Sample member : graphs.members()) {
        double[] medians =
            graphs.byPosition(
                member,
                graph -> member.isSolved(graph) ? member.histogram(graph).median() : Double.NaN);
        int[] solved =
            IntStream.range(0, levels.length).filter(i -> !Double.isNaN(medians[i])).toArray();
        double effect =
            round == 0
                ? 0
                : IntStream.of(solved).mapToDouble(i -> medians[i] - levels[i]).average().orElse(0);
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

  private static double[] means(SharedGraphs graphs, double[] sums) {
    return IntStream.range(0, DRAWS).mapToDouble(draw -> graphs.mean(sums, draw)).toArray();
  }

  double level(int position) {
    return levels.length == 0 ? 0 : levels[position];
  }

  double meanLevel(int draw) {
    return meanLevels[draw];
  }

  /** Returns the ensemble's mean edge count less the graphs', or NaN if either is unknown. */
  double missingEdges(int draw) {
    return missingEdges[draw];
  }
}
