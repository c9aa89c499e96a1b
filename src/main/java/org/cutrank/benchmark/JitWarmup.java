package org.cutrank.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import org.cutrank.support.CpuClock;

/**
 * Gets a heuristic compiled before it is timed. The JIT compiler counts calls, so a kernel whose
 * runs are long is warmed on smaller graphs.
 */
final class JitWarmup {
  static final int MIN_SIZE = 64;
  private static final int GROWTH = 4;
  static final double MAX_RUN_SECONDS = 0.02;
  private static final long WINDOW_NANOS = 100_000_000;

  /** The process clock ticks every 10 to 16 ms, so less than this is no sign of compiling. */
  private static final long QUIET_NANOS = 20_000_000;

  /** Ends the wait for a kernel that keeps the collector or its own threads busy. */
  private static final int MAX_STRETCH = 6;

  private JitWarmup() {}

  /** Returns sizes up to {@code n} to warm up on: the smallest, and those whose runs are short. */
  static List<Integer> sizes(int n, IntToDoubleFunction roughSeconds) {
    List<Integer> sizes = new ArrayList<>(List.of(Math.min(MIN_SIZE, n)));
    for (long next = MIN_SIZE * GROWTH; next < (long) GROWTH * n; next *= GROWTH) {
      int size = (int) Math.min(next, n);
      if (roughSeconds.applyAsDouble(size) <= MAX_RUN_SECONDS) {
        sizes.add(size);
      }
    }
    return sizes;
  }

  /** Runs for at least the given time, and then until the compiler's threads fall idle. */
  static void run(List<LongSupplier> runsBySize, long minMillis) {
    long least = minMillis * 1_000_000;
    long[] spent = new long[runsBySize.size()];
    long elapsed = 0;
    boolean compiling = true;
    while (elapsed < least * (compiling ? MAX_STRETCH : 1)) {
      long others = CpuClock.otherThreadsNanos();
      long windowEnd = elapsed + WINDOW_NANOS;
      while (elapsed < windowEnd) {
        elapsed += runLeastServed(runsBySize, spent);
      }
      compiling = CpuClock.otherThreadsNanos() - others > QUIET_NANOS;
    }
  }

  /** Gives every size the same time, and so the small ones the most calls. */
  private static long runLeastServed(List<LongSupplier> runs, long[] spent) {
    int size = 0;
    for (int i = 1; i < spent.length; i++) {
      size = spent[i] < spent[size] ? i : size;
    }
    long start = clock();
    long unused = runs.get(size).getAsLong();
    long nanos = clock() - start + 1;
    spent[size] += nanos;
    return nanos;
  }

  /**
   * Counts CPU time, so that a busy machine warms up as fully as a quiet one, and a little wall
   * time, so that a heuristic that waits for other threads gets to the end.
   */
  private static long clock() {
    return CpuClock.nanos() + System.nanoTime() / 16;
  }
}
