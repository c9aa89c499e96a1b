package org.cutrank.kernel.core;

/** A gain queue of circular lists, one a gain and side, for small gains. Updates take O(1). */
final class GainBuckets implements GainQueue {
  /** The largest gain, up or down, that has a bucket. */
  static final int MAX_GAIN = 1 << 11;

  private static final int BAND = 2 * MAX_GAIN + 1;

  // The lists' heads are nodes after the vertices.
  private final int[] next;
  private final int[] previous;
  private final int zeroOfSideZero;
  private final int[] highest = new int[2];
  private final int[] lowest = new int[2];

  GainBuckets(int vertices) {
    next = new int[vertices + 2 * BAND];
    previous = new int[next.length];
    zeroOfSideZero = vertices + MAX_GAIN;
    for (int side = 0; side < 2; side++) {
      lowest[side] = vertices + side * BAND;
      highest[side] = lowest[side] + BAND - 1;
    }
    clear();
  }

  @Override
  public void insert(int vertex, int side, long gain) {
    int head = zeroOfSideZero + side * BAND + (int) gain;
    int first = next[head];
    next[vertex] = first;
    previous[vertex] = head;
    previous[first] = vertex;
    next[head] = vertex;
    highest[side] = Math.max(highest[side], head);
    lowest[side] = Math.min(lowest[side], head);
  }

  @Override
  public void update(int vertex, int side, long gain) {
    remove(vertex, side);
    insert(vertex, side, gain);
  }

  @Override
  public void remove(int vertex, int side) {
    int before = previous[vertex];
    int after = next[vertex];
    next[before] = after;
    previous[after] = before;
  }

  @Override
  public int top(int side) {
    for (int head = highest[side], end = lowest[side]; head >= end; head--) {
      if (next[head] != head) {
        highest[side] = head;
        return next[head];
      }
    }
    forget(side);
    return NONE;
  }

  @Override
  public void clear() {
    for (int side = 0; side < 2; side++) {
      for (int head = lowest[side]; head <= highest[side]; head++) {
        next[head] = head;
        previous[head] = head;
      }
      forget(side);
    }
  }

  private void forget(int side) {
    highest[side] = -1;
    lowest[side] = Integer.MAX_VALUE;
  }
}
