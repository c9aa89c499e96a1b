package org.cutrank.rank.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Sample} from runs in any order. Each stretch of consecutive runs on one graph is
 * packed into a histogram as it ends, so memory grows with the distinct costs, not with the runs.
 */
final class SampleBuilder {
  private final String algorithm;
  private final int size;
  private final boolean timed;

  /**
   * For each stretch: graph, first run, edges, bins, then each bin's cost and count. A timed run is
   * a bin of its own, with its seconds in place of the count.
   */
  private final PackedNumbers packed = new PackedNumbers();

  private final IntArrayList stretchStarts = new IntArrayList();
  private int packedBins;
  private boolean hasFailures;

  private final DoubleArrayList openCosts = new DoubleArrayList();
  private final DoubleArrayList openSeconds = new DoubleArrayList();
  private long openGraph;
  private long openFirstRun;
  private int openEdges;

  SampleBuilder(String algorithm, int size, boolean timed) {
    this.timed = timed;
    this.algorithm = algorithm;
    this.size = size;
  }

  void add(long graph, long run, double cost, int edges, double seconds) {
    long nextRun = openFirstRun == Runs.UNKNOWN ? Runs.UNKNOWN : openFirstRun + openCosts.size();
    if (openCosts.isEmpty() || graph != openGraph || run != nextRun) {
      closeStretch();
      openGraph = graph;
      openFirstRun = run;
      openEdges = edges;
    }
    hasFailures |= Double.isNaN(cost);
    openCosts.add(cost + 0.0); // -0.0 and 0.0 are one cost
    if (timed) {
      openSeconds.add(seconds);
    }
  }

  private void closeStretch() {
    int runs = openCosts.size();
    if (runs == 0) {
      return;
    }
    double[] costs = openCosts.elements();
    if (!timed) {
      Arrays.sort(costs, 0, runs);
    }
    int bins = 1;
    for (int i = 1; i < runs; i++) {
      bins += !timed && costs[i] == costs[i - 1] ? 0 : 1;
    }
    stretchStarts.add(packed.end());
    packed.add(openGraph);
    packed.add(openFirstRun);
    packed.add(openEdges);
    packed.add(bins);
    for (int first = 0, i = 1; i <= runs; i++) {
      if (timed || i == runs || costs[i] != costs[first]) {
        packed.addReal(costs[first]);
        packed.add(timed ? Float.floatToIntBits((float) openSeconds.getDouble(first)) : i - first);
        first = i;
      }
    }
    packedBins += bins;
    openCosts.clear();
    openSeconds.clear();
  }

  Sample build() {
    closeStretch();
    openCosts.trim();
    openSeconds.trim();
    int[] starts = stretchStarts.elements();
    long[] ids = sortStretchesByGraph(starts);
    HistogramMerger merger = new HistogramMerger(ids.length);
    for (int graph = 0, stretch = 0; graph < ids.length; graph++) {
      for (; stretch < stretchStarts.size() && graphAt(starts[stretch]) == ids[graph]; stretch++) {
        merger.readStretch(graph);
      }
      merger.refuseOverlaps(ids[graph]);
      merger.closeGraph(graph);
    }
    return merger.sample(ids);
  }

  private long graphAt(int start) {
    packed.seek(start);
    return packed.next();
  }

  /** Returns the distinct graph ids, ascending. */
  private long[] sortStretchesByGraph(int[] starts) {
    long[] ids = new long[stretchStarts.size()];
    boolean sorted = true;
    for (int i = 0; i < ids.length; i++) {
      ids[i] = graphAt(starts[i]);
      sorted &= i == 0 || ids[i - 1] <= ids[i];
    }
    if (!sorted) {
      it.unimi.dsi.fastutil.Arrays.quickSort(
          0,
          ids.length,
          (i, j) -> Long.compare(ids[i], ids[j]),
          (i, j) -> {
            LongArrays.swap(ids, i, j);
            IntArrays.swap(starts, i, j);
          });
    }
    int distinct = 0;
    for (long id : ids) {
      if (distinct == 0 || id != ids[distinct - 1]) {
        ids[distinct++] = id;
      }
    }
    return LongArrays.trim(ids, distinct);
  }

  /** Unpacks the stretches graph by graph into the sample's arrays. */
  private final class HistogramMerger {
    private final int[] edges;
    private final int[] firstBin;
    private final double[] costs = new double[packedBins];
    private final int[] counts = new int[packedBins];
    private final LongArrayList firstRuns = new LongArrayList();
    private final LongArrayList lastRuns = new LongArrayList();
    private final Sample.@Nullable RunTimes times;
    private int bins;

    HistogramMerger(int graphs) {
      edges = new int[graphs];
      firstBin = new int[graphs + 1];
      float[] seconds = new float[timed ? packedBins : 0];
      times = timed || hasFailures ? new Sample.RunTimes(new int[graphs + 1], seconds) : null;
    }

    void readStretch(int graph) {
      long firstRun = packed.next();
      edges[graph] = (int) packed.next();
      long runs = 0;
      for (long left = packed.next(); left > 0; left--) {
        costs[bins] = packed.nextReal();
        counts[bins] = (int) packed.next();
        runs += timed ? 1 : counts[bins];
        bins++;
      }
      if (firstRun != Runs.UNKNOWN) {
        firstRuns.add(firstRun);
        lastRuns.add(firstRun + runs - 1);
      }
    }

    void refuseOverlaps(long id) {
      LongArrays.quickSort(firstRuns.elements(), lastRuns.elements(), 0, firstRuns.size());
      for (int i = 1; i < firstRuns.size(); i++) {
        if (firstRuns.getLong(i) <= lastRuns.getLong(i - 1)) {
          throw new RepeatedRunException(algorithm, size, id, firstRuns.getLong(i));
        }
      }
      firstRuns.clear();
      lastRuns.clear();
    }

    void closeGraph(int graph) {
      int from = firstBin[graph];
      it.unimi.dsi.fastutil.Arrays.quickSort(
          from,
          bins,
          (i, j) -> {
            int order = Double.compare(costs[i], costs[j]);
            return order != 0 ? order : Integer.compare(counts[i], counts[j]);
          },
          (i, j) -> {
            DoubleArrays.swap(costs, i, j);
            IntArrays.swap(counts, i, j);
          });
      if (times != null) {
        takeAttempts(graph, times);
      }
      int last = from;
      for (int i = from + 1; i < bins; i++) {
        if (costs[i] == costs[last]) {
          counts[last] += counts[i];
        } else {
          costs[++last] = costs[i];
          counts[last] = counts[i];
        }
      }
      bins = Math.min(bins, last + 1);
      firstBin[graph + 1] = bins;
    }

    /** Moves the seconds out of the sorted bins, and drops the failed runs, which sort last. */
    private void takeAttempts(int graph, Sample.RunTimes target) {
      int run = target.firstRun()[graph];
      for (int bin = firstBin[graph]; bin < bins; bin++) {
        if (timed) {
          target.seconds()[run] = Float.intBitsToFloat(counts[bin]);
          counts[bin] = 1;
        }
        run += counts[bin];
      }
      target.firstRun()[graph + 1] = run;
      while (bins > firstBin[graph] && Double.isNaN(costs[bins - 1])) {
        bins--;
      }
    }

    Sample sample(long[] ids) {
      // Trimming copies, which is worth it only where it frees much.
      int length = bins < costs.length / 2 ? bins : costs.length;
      Arrays.fill(counts, bins, length, 0);
      double[] keptCosts = DoubleArrays.trim(costs, length);
      int[] keptCounts = IntArrays.trim(counts, length);
      return new Sample(algorithm, size, ids, edges, firstBin, keptCosts, keptCounts, times);
    }
  }
}
