package org.cutrank.measure.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** The runs of a plan that are still to be made, at one bit a run. */
final class PendingRuns {
  /** A batch's time. Less would make threads wait for the lock; more would be lost in a crash. */
  private static final double BATCH_SECONDS = 0.01;

  /** A block with its missing runs. */
  static final class PendingBlock {
    final RunBlock block;
    private final BitSet missing;
    // The runs before this one are handed out; -1 once all are.
    private int cursor;
    // Measured, since a plug-in's guess may be far off. Until then, runs go out one by one.
    volatile double secondsPerRun = BATCH_SECONDS;

    private PendingBlock(RunBlock block, BitSet missing) {
      this.block = block;
      this.missing = missing;
    }
  }

  /** Consecutive runs on one graph. */
  record RunRange(PendingBlock pending, int graph, int firstRun, int runs) {}

  private final NavigableMap<Integer, List<PendingBlock>> bySize = new TreeMap<>();
  private int graph;

  PendingRuns(List<RunBlock> blocks, Shard shard) {
    for (var runs : shard.share(blocks).entrySet()) {
      var pending = new PendingBlock(runs.getKey(), runs.getValue());
      bySize.computeIfAbsent(pending.block.n(), unused -> new ArrayList<>()).add(pending);
    }
  }

  void markDone(CutRow row) {
    for (PendingBlock pending : bySize.getOrDefault(row.n(), List.of())) {
      if (pending.block.holds(row)) {
        pending.missing.clear(pending.block.index(row));
      }
    }
  }

  long runs() {
    return (long) sum(block -> 1);
  }

  double sum(ToDoubleFunction<RunBlock> cost) {
    var all = bySize.values().stream().flatMap(List::stream);
    return all.mapToDouble(one -> one.missing.cardinality() * cost.applyAsDouble(one.block)).sum();
  }

  /** Hands out the next runs, or none at the end. A graph is done with before the next is begun. */
  synchronized List<RunRange> nextBatch() {
    List<RunRange> batch = new ArrayList<>();
    double seconds = BATCH_SECONDS;
    // The largest size goes first, so that the threads end together on short runs.
    for (Map.Entry<Integer, List<PendingBlock>> size; (size = bySize.lastEntry()) != null; ) {
      int nextGraph = Integer.MAX_VALUE;
      for (PendingBlock pending : size.getValue()) {
        while (firstMissingGraph(pending) == graph) {
          if (seconds <= 0) {
            return batch;
          }
          RunRange range = take(pending, seconds);
          batch.add(range);
          seconds -= range.runs * pending.secondsPerRun;
        }
        nextGraph = Math.min(nextGraph, firstMissingGraph(pending));
      }
      graph = nextGraph == Integer.MAX_VALUE ? 0 : nextGraph;
      if (nextGraph == Integer.MAX_VALUE) {
        bySize.pollLastEntry();
      }
    }
    return batch;
  }

  synchronized void abandon() {
    bySize.clear();
  }

  private static int firstMissingGraph(PendingBlock pending) {
    pending.cursor = pending.cursor < 0 ? -1 : pending.missing.nextSetBit(pending.cursor);
    int first = pending.block.firstGraph() + pending.cursor / pending.block.runs();
    return pending.cursor < 0 ? Integer.MAX_VALUE : first;
  }

  private RunRange take(PendingBlock pending, double seconds) {
    int firstRun = pending.cursor % pending.block.runs();
    double most = Math.min(pending.block.runs() - firstRun, seconds / pending.secondsPerRun);
    int runs = 1;
    while (runs < most && pending.missing.get(pending.cursor + runs)) {
      runs++;
    }
    pending.cursor += runs;
    return new RunRange(pending, graph, firstRun, runs);
  }
}
