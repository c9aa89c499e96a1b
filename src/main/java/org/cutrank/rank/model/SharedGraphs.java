package org.cutrank.rank.model;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Runs;
import org.cutrank.rank.stats.Sample;
import org.jspecify.annotations.Nullable;

/**
 * The graphs of one size on which several contestants are ranked. Graphs differ by more than
 * heuristics do, so all are judged on the same ones. The bootstrap resamples them in at most 100
 * blocks, so its cost does not grow with their number.
 */
final class SharedGraphs {
  static final int MAX_BLOCKS = 100;

  final List<Sample> members;
  final long[] ids;
  private final double[] graphsPerBlock;
  final Runs all;

  /** By draw: how often each block counts. */
  final double[][] weights;

  private @Nullable GraphEffects effects;
  private @Nullable DepthTiers tiers;

  /** A graph's position among those that are ranked, its block, and its index in a sample. */
  record RankedGraph(int position, int block, int index) {}

  private SharedGraphs(List<Sample> members, long[] ids, Runs all) {
    this.members = members;
    this.ids = ids;
    this.all = all;
    graphsPerBlock = new double[Math.min(ids.length, MAX_BLOCKS)];
    for (int position = 0; position < ids.length; position++) {
      graphsPerBlock[position % blocks()]++;
    }
    weights = BootstrapSample.blockWeights(blocks(), size());
  }

  /** Takes the graphs that every contestant ran on. */
  static List<SharedGraphs> ofAll(List<Sample> samples, Runs all) {
    return group(samples, all, SharedGraphs::commonIds);
  }

  /** Takes those that most ran on, so that a bystander with other graphs changes nothing. */
  static List<SharedGraphs> ofMost(List<Sample> samples, Runs all) {
    return group(samples, all, SharedGraphs::majorityIds);
  }

  /** Returns one group, unless some of the samples have no graph in common with the rest. */
  private static List<SharedGraphs> group(
      List<Sample> samples, Runs all, Function<List<Sample>, long[]> choice) {
    List<SharedGraphs> groups = new ArrayList<>();
    for (List<Sample> left = new ArrayList<>(samples); !left.isEmpty(); ) {
      long[] ids = choice.apply(left);
      List<Sample> members =
          left.stream().filter(sample -> within(ids, sample).findAny().isPresent()).toList();
      groups.add(new SharedGraphs(members, ids, all));
      left.removeAll(members);
    }
    return groups;
  }

  private static long[] commonIds(List<Sample> samples) {
    long[] ids = ids(samples.get(0)).toArray();
    for (Sample sample : samples) {
      long count = within(ids, sample).count();
      ids = count == 0 || count == ids.length ? ids : within(ids, sample).toArray();
    }
    return ids;
  }

  private static long[] majorityIds(List<Sample> samples) {
    long[] common = commonIds(samples);
    Predicate<Sample> hasJustThose = each -> Arrays.equals(ids(each).toArray(), common);
    if (samples.size() < 3 || samples.stream().allMatch(hasJustThose)) {
      return common;
    }
    long[] sorted = samples.stream().flatMapToLong(SharedGraphs::ids).sorted().toArray();
    LongArrayList ids = new LongArrayList();
    for (int i = 0, half = samples.size() / 2; i + half < sorted.length; i++) {
      if (sorted[i] == sorted[i + half] && (i == 0 || sorted[i - 1] != sorted[i])) {
        ids.add(sorted[i]);
      }
    }
    return ids.isEmpty() ? common : ids.toLongArray();
  }

  private static LongStream ids(Sample sample) {
    return IntStream.range(0, sample.graphs()).mapToLong(sample::id);
  }

  private static LongStream within(long[] ids, Sample sample) {
    return Arrays.stream(ids).filter(id -> sample.indexOf(id) >= 0);
  }

  int size() {
    return members.get(0).size();
  }

  int graphs() {
    return ids.length;
  }

  /** Returns how many of the graphs a member ran on. */
  int graphsOf(Sample sample) {
    return (int) within(ids, sample).count();
  }

  int blocks() {
    return graphsPerBlock.length;
  }

  Stream<RankedGraph> stream(Sample member) {
    IntFunction<RankedGraph> graph =
        at -> new RankedGraph(at, at % blocks(), member.indexOf(ids[at]));
    return IntStream.range(0, ids.length).mapToObj(graph).filter(each -> each.index >= 0);
  }

  Iterable<RankedGraph> of(Sample member) {
    return () -> stream(member).iterator();
  }

  /** Returns a value for each of the graphs, which is NaN where a member did not run. */
  double[] byPosition(Sample member, IntToDoubleFunction ofGraph) {
    IntStream own = Arrays.stream(ids).mapToInt(member::indexOf);
    return own.mapToDouble(graph -> graph < 0 ? Double.NaN : ofGraph.applyAsDouble(graph))
        .toArray();
  }

  /** Returns a statistic of a member's valid runs on each of the graphs, or NaN. */
  double[] costs(Sample member, ToDoubleFunction<Histogram> statistic) {
    return byPosition(
        member,
        at -> member.isSolved(at) ? statistic.applyAsDouble(member.histogram(at)) : Double.NaN);
  }

  /** Returns how far a sample's results lie above the best cost that any algorithm reached. */
  double meanGapToBestSeen(Sample sample, IntToDoubleFunction result) {
    List<Sample> witnesses = all.samplesAt(size());
    IntToDoubleFunction gap =
        graph -> result.applyAsDouble(graph) - Sample.costs(witnesses, sample.id(graph)).getMin();
    IntStream tried = within(ids, sample).mapToInt(sample::indexOf);
    return tried.filter(sample::isSolved).mapToDouble(gap).average().orElse(Double.NaN);
  }

  /** Turns sums by block into a draw's mean over graphs. */
  double mean(double[] sumPerBlock, int draw) {
    return BootstrapSample.weightedSum(weights[draw], sumPerBlock)
        / BootstrapSample.weightedSum(weights[draw], graphsPerBlock);
  }

  /** Turns sums by block into the mean over graphs in each draw. */
  double[] means(double[] sumPerBlock) {
    return IntStream.range(0, weights.length)
        .mapToDouble(draw -> mean(sumPerBlock, draw))
        .toArray();
  }

  /** Scales a draw's deviation, since the bootstrap's variance is (B − 1)/B of the true one. */
  double widen(double deviation) {
    return deviation * Math.sqrt(blocks() / (blocks() - 1.0));
  }

  DepthTiers tiers() {
    if (tiers == null) {
      tiers = new DepthTiers(this);
    }
    return tiers;
  }

  GraphEffects effects() {
    if (effects == null) {
      effects = new GraphEffects(this, all.expectedEdges(size()));
    }
    return effects;
  }

  /** Returns whether a graph has different edge counts in different samples. */
  boolean edgesDisagree() {
    double[] firsts = byPosition(members.get(0), members.get(0)::edges);
    BiPredicate<Sample, RankedGraph> differs =
        (other, graph) -> Math.abs(firsts[graph.position] - other.edges(graph.index)) > 0;
    return members.stream()
        .anyMatch(other -> stream(other).anyMatch(at -> differs.test(other, at)));
  }
}
