package org.cutrank.rank.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.MathArrays;
import org.cutrank.rank.model.Floors.Floor;
import org.cutrank.rank.model.RunEvidence.RunNoise;
import org.cutrank.rank.stats.Histogram;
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

  private final SharedGraphs graphs;
  private final List<Tier> tiers = new ArrayList<>();

  /** The first graphs by depth. */
  private record Tier(int graphs, Floors floors) {}

  DepthTiers(SharedGraphs graphs) {
    this.graphs = graphs;
    long[] depths = new long[graphs.graphs()];
    for (Sample member : graphs.members) {
      graphs.stream(member).forEach(at -> depths[at.position()] += member.attempts(at.index()));
    }
    int[] deepestFirst = IntStream.range(0, depths.length).toArray();
    IntArrays.stableSort(deepestFirst, (a, b) -> Long.compare(depths[b], depths[a]));
    places = new int[depths.length];
    IntStream.range(0, places.length).forEach(place -> places[deepestFirst[place]] = place);
    IntPredicate drops =
        end -> depths[deepestFirst[end - 1]] >= MIN_DEPTH_RATIO * depths[deepestFirst[end]];
    IntList ends = IntArrayList.toList(IntStream.range(MIN_GRAPHS, places.length).filter(drops));
    // An ensemble's graphs are alike by construction.
    if (Double.isNaN(graphs.all.expectedEdges(graphs.size()))
        && !ends.intStream().allMatch(this::areAlike)) {
      ends.clear();
    }
    ends.add(places.length);
    for (int end : ends) {
      long[] ids = Arrays.stream(deepestFirst, 0, end).mapToLong(at -> graphs.ids[at]).toArray();
      tiers.add(new Tier(end, new Floors(graphs.all.samplesAt(graphs.size()), ids)));
    }
  }

  /** Returns whether the deep graphs resemble the rest in costs, times, and who does better. */
  private boolean areAlike(int deep) {
    double[] firsts = graphs.costs(graphs.members.get(0), Histogram::mean);
    for (Sample member : graphs.members) {
      double[] costs = graphs.costs(member, Histogram::mean);
      double[] excess = MathArrays.ebeSubtract(costs, firsts);
      double[] times = graphs.byPosition(member, member::meanSeconds);
      if (Stream.of(costs, excess, times).anyMatch(each -> departure(each, deep) > MAX_DEPARTURE)) {
        return false;
      }
    }
    return true;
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

  List<TierSums> sums(String algorithm) {
    return tiers.stream().map(tier -> new TierSums(tier, algorithm)).toList();
  }

  /** Gathers one contestant's {@link RunEvidence} on a tier of graphs. */
  final class TierSums {
    private final Tier tier;
    private final Floor floor;
    private final double[] tried;
    private final double[] finished;
    private final double[] costs;
    private final double[] lows;

    /** Whether a bound rests on the {@link Floor#ASSUMED} floor. */
    boolean assumed;

    private TierSums(Tier tier, String algorithm) {
      this.tier = tier;
      floor = tier.floors().of(algorithm);
      tried = new double[Math.min(tier.graphs, SharedGraphs.MAX_BLOCKS)];
      finished = tried.clone();
      costs = tried.clone();
      lows = tried.clone();
    }

    /** Adds a graph of the tier, less its level: a rival may lack the block's other graphs. */
    void add(int position, InstanceEstimate estimate, double lowestCost) {
      int place = places[position];
      double level = graphs.effects().level(position);
      if (place >= tier.graphs()) {
        return;
      }
      int block = place % tried.length;
      tried[block]++;
      if (estimate.finishes() > 0) {
        double low =
            Double.isFinite(estimate.low()) ? Math.max(lowestCost, estimate.low()) : estimate.low();
        double floored = floor == Floor.NONE ? low : Math.max(low, tier.floors().bestKnown(place));
        assumed |= floor == Floor.ASSUMED && floored > low;
        finished[block] += estimate.finishes();
        costs[block] += estimate.finishes() * (estimate.cost() - level);
        lows[block] += estimate.finishes() * (floored - level);
      }
    }

    RunEvidence evidence(double step, double scale, RunNoise noise) {
      Arrays.setAll(costs, block -> costs[block] / finished[block]);
      Arrays.setAll(lows, block -> lows[block] / finished[block]);
      return new RunEvidence(costs, lows, tried, step, scale, noise);
    }
  }
}
