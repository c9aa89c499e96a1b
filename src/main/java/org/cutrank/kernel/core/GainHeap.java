package org.cutrank.kernel.core;

/** A gain queue of two binary heaps, for gains of any size. */
public final class GainHeap implements GainQueue {
  private final int[][] heaps;
  private final int[] sizes = new int[2];
  private final int[] position;
  private final long[] gains;
  private final long[] touched;
  private long clock;

  public GainHeap(int vertices) {
    heaps = new int[2][vertices];
    position = new int[vertices];
    gains = new long[vertices];
    touched = new long[vertices];
  }

  public int size(int side) {
    return sizes[side];
  }

  /** Returns the vertex at a place in a side's heap. Place i is above 2i + 1 and 2i + 2. */
  public int at(int side, int place) {
    return heaps[side][place];
  }

  public long gain(int vertex) {
    return gains[vertex];
  }

  @Override
  public void insert(int vertex, int side, long gain) {
    position[vertex] = sizes[side]++;
    update(vertex, side, gain);
  }

  @Override
  public void update(int vertex, int side, long gain) {
    gains[vertex] = gain;
    touched[vertex] = clock++;
    settle(vertex, side, position[vertex]);
  }

  @Override
  public void remove(int vertex, int side) {
    int last = heaps[side][--sizes[side]];
    if (last != vertex) {
      settle(last, side, position[vertex]);
    }
  }

  @Override
  public int top(int side) {
    return sizes[side] == 0 ? NONE : heaps[side][0];
  }

  @Override
  public void clear() {
    sizes[0] = 0;
    sizes[1] = 0;
  }

  private void settle(int vertex, int side, int start) {
    int[] heap = heaps[side];
    int hole = start;
    while (hole > 0 && precedes(vertex, heap[(hole - 1) / 2])) {
      hole = fill(heap, hole, (hole - 1) / 2);
    }
    for (int size = sizes[side]; hole < size / 2; ) {
      int child = 2 * hole + 1;
      child += child + 1 < size && precedes(heap[child + 1], heap[child]) ? 1 : 0;
      if (!precedes(heap[child], vertex)) {
        break;
      }
      hole = fill(heap, hole, child);
    }
    heap[hole] = vertex;
    position[vertex] = hole;
  }

  private int fill(int[] heap, int hole, int from) {
    heap[hole] = heap[from];
    position[heap[hole]] = hole;
    return from;
  }

  private boolean precedes(int a, int b) {
    return gains[a] != gains[b] ? gains[a] > gains[b] : touched[a] > touched[b];
  }
}
