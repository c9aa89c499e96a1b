package org.cutrank.rank.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;

/**
 * Nested sets of the ranked graphs, from the few with the most runs to all. Any of them is a sample
 * of the same graphs, so each gives a bound on a difference: the deep ones where many runs fit, and
 * all where few do.
 */
final class DepthTiers {
  private static final int MIN_GRAPHS = 8;
  private static final double MIN_DEPTH_RATIO = 2;

  /** In standard errors: about one fair sample in a thousand is further from the rest. */
  private static final double MAX_DEPARTURE = 3.5;

  /** By position: the graph's place when the deepest come first. */
  private final int[] places;

  private final List<Tier> tiers = new ArrayList<>();

  /** The first graphs by depth, dealt into blocks. */
  record Tier(int graphs, Floors floors) {
    int blocks() {
      return Math.min(graphs, SharedGraphs.MAX_BLOCKS);
    }
  }

  DepthTiers(SharedGraphs graphs, Runs all) {
    long[] depths = new long[graphs.graphs()];
    for (Sample member : graphs.members()) {
      graphs.forEach(member, (at, block, graph) -> depths[at] += member.attempts(graph));
    }
    int[] deepestFirst = IntStream.range(0, depths.length).toArray();
    IntArrays.stableSort(deepestFirst, (a, b) -> Long.compare(depths[b], depths[a]));
    places = new int[depths.length];
    IntStream.range(0, places.length).forEach(place -> places[deepestFirst[place]] = place);
    List<Integer> ends =
        IntStream.range(MIN_GRAPHS, places.length)
            .filter(
                end -> depths[deepestFirst[end - 1]] >= MIN_DEPTH_RATIO * depths[deepestFirst[end]])
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    // An ensemble's graphs are alike by construction.
    if (Double.isNaN(all.expectedEdges(graphs.size()))
        && !ends.stream().allMatch(end -> areAlike(graphs, end))) {
      ends.clear();
    }
    ends.add(places.length);
    for (int end : ends) {
      long[] ids = Arrays.stream(deepestFirst, 0, end).mapToLong(graphs::id).toArray();
      tiers.add(new Tier(end, new Floors(all.samplesAt(graphs.size()), ids)));
    }
  }

  /**
   * Returns whether the deep graphs resemble the rest in costs, in times, and in who does better.
   */
  private boolean areAlike(SharedGraphs graphs, int deep) {
    double[] firsts = usualCosts(graphs, graphs.members().get(0));
    for (Sample member : graphs.members()) {
      double[] costs = usualCosts(graphs, member);
      double[] excess =
          IntStream.range(0, costs.length).mapToDouble(i -> costs[i] - firsts[i]).toArray();
      double[] times = graphs.byPosition(member, member::meanSeconds);
      if (Stream.of(costs, excess, times).anyMatch(each -> departure(each, deep) > MAX_DEPARTURE)) {
        return false;
      }
    }
    return true;
  }

  private static double[] usualCosts(SharedGraphs graphs, Sample member) {
    return graphs.byPosition(
        member, graph -> member.isSolved(graph) ? member.histogram(graph).mean() : Double.NaN);
  }

  /** Returns Student's t between the values of the deepest graphs and the rest, or NaN. */
  private double departure(double[] values, int first) {
    SimpleRegression onGroup = new SimpleRegression();
    for (int i = 0; i < values.length; i++) {
      if (!Double.isNaN(values[i])) {
        onGroup.addData(places[i] < first ? 1 : 0, (float) values[i]);
      }
    }
    return Math.abs(onGroup.getSlope()) / onGroup.getSlopeStdErr();
  }

  List<Tier> all() {
    return tiers;
  }

  int place(int position) {
    return places[position];
  }
}
