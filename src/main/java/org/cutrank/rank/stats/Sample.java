package org.cutrank.rank.stats;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One algorithm's runs at one size. Graphs are indexed from 0 in the order of their ids, and their
 * histograms share flat arrays, so millions of graphs fit in a small heap.
 */
public final class Sample {
  private final String algorithm;
  private final int size;
  private final long[] ids;
  private final int[] edges;
  private final int[] firstBin;
  private final double[] costs;
  private final int[] counts;
  private final @Nullable RunTimes times;

  /** Each graph's runs: their seconds, if any, in the order of the costs and with failures last. */
  @SuppressWarnings("ArrayRecordComponent")
  record RunTimes(int[] firstRun, float[] seconds) {}

  Sample(
      String algorithm,
      int size,
      long[] ids,
      int[] edges,
      int[] firstBin,
      double[] costs,
      int[] counts,
      @Nullable RunTimes times) {
    this.times = times;
    this.algorithm = algorithm;
    this.size = size;
    this.ids = ids;
    this.edges = edges;
    this.firstBin = firstBin;
    this.costs = costs;
    this.counts = counts;
  }

  public String algorithm() {
    return algorithm;
  }

  /** Returns N. */
  public int size() {
    return size;
  }

  public int graphs() {
    return ids.length;
  }

  /** Returns the id that names the same graph in every sample of this size. */
  public long id(int graph) {
    return ids[graph];
  }

  /** Returns the index of the graph with this id, or a negative number. */
  public int indexOf(long id) {
    return id >= 0 && id < ids.length && ids[(int) id] == id
        ? (int) id
        : Arrays.binarySearch(ids, id);
  }

  /** Returns the graph's edge count, or NaN if it is unknown. */
  public double edges(int graph) {
    return edges[graph] < 0 ? Double.NaN : edges[graph];
  }

  public Histogram histogram(int graph) {
    return new Histogram(costs, counts, firstBin[graph], firstBin[graph + 1]);
  }

  /** Returns the lowest cost on a graph that {@link #isSolved}. */
  public double best(int graph) {
    return costs[firstBin[graph]];
  }

  /** Returns whether each run has its own time. */
  public boolean isTimed() {
    return times != null && times.seconds.length > 0;
  }

  /** Returns whether every run is valid and has no time of its own. */
  public boolean hasOnlyCosts() {
    return times == null;
  }

  /** Returns the number of runs on a graph, failed ones included. */
  public int attempts(int graph) {
    return times == null
        ? histogram(graph).runs()
        : times.firstRun[graph + 1] - times.firstRun[graph];
  }

  /** Returns the time of a run by its rank, failed runs last. Runs that were not timed take 1. */
  public double seconds(int graph, int rank) {
    return times == null || !isTimed() ? 1 : times.seconds[times.firstRun[graph] + rank];
  }

  public double meanSeconds(int graph) {
    int attempts = attempts(graph);
    double sum = 0;
    for (int rank = 0; rank < attempts; rank++) {
      sum += seconds(graph, rank);
    }
    return sum / attempts;
  }

  /** Drops the graphs on which every run failed, and with them the times. */
  Sample solved() {
    int[] kept = solvedGraphs().toArray();
    if (kept.length == graphs()) {
      return this;
    }
    long[] keptIds = Arrays.stream(kept).mapToLong(this::id).toArray();
    int[] keptEdges = Arrays.stream(kept).map(graph -> edges[graph]).toArray();
    IntStream bounds = IntStream.concat(Arrays.stream(kept), IntStream.of(graphs()));
    int[] starts = bounds.map(graph -> firstBin[graph]).toArray();
    return new Sample(algorithm, size, keptIds, keptEdges, starts, costs, counts, null);
  }

  public boolean isSolved(int graph) {
    return firstBin[graph] < firstBin[graph + 1];
  }

  /** Returns the number of valid runs on all graphs together. */
  public long runs() {
    return Arrays.stream(counts).asLongStream().sum();
  }

  /** Returns a statistic of each graph, such as {@code Histogram::mean}. */
  public double[] perGraph(ToDoubleFunction<Histogram> statistic) {
    return IntStream.range(0, graphs()).mapToObj(this::histogram).mapToDouble(statistic).toArray();
  }

  /** Returns the extremes of the valid costs on one instance. */
  public static DoubleSummaryStatistics costs(List<Sample> valid, long id) {
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    for (Sample sample : valid) {
      int index = sample.indexOf(id);
      if (index >= 0) {
        costs.accept(sample.histogram(index).min());
        costs.accept(sample.histogram(index).max());
      }
    }
    return costs;
  }

  /** Visits its runs and the other's on each graph that both have. */
  public void forEachShared(Sample other, BiConsumer<Histogram, Histogram> visitor) {
    for (int graph = 0; graph < graphs(); graph++) {
      int same = other.indexOf(id(graph));
      if (same >= 0) {
        visitor.accept(histogram(graph), other.histogram(same));
      }
    }
  }

  public IntStream solvedGraphs() {
    return IntStream.range(0, graphs()).filter(this::isSolved);
  }

  /** Returns the valid runs of each graph that has any. */
  public Iterable<Histogram> histograms() {
    return () -> solvedGraphs().mapToObj(this::histogram).iterator();
  }
}
