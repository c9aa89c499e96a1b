package org.cutrank.contestant;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The best partition of some runs, checked for balance and against a recount. The time is that
 * charged for all runs, failed ones included, and the notes tell the user of those.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record BestPartition(
    Contestant contestant, byte[] sides, long runs, double cpuSeconds, List<String> notes) {
  /** Returns the number of vertices on side 0 or 1. */
  public int size(int side) {
    return (int) IntStream.range(0, sides.length).filter(v -> sides[v] == side).count();
  }
}
