package org.cutrank.kernel.core;

/** Vertices by gain, one queue a side. Among equal gains, the vertex touched last comes first. */
interface GainQueue {
  int NONE = -1;

  void insert(int vertex, int side, long gain);

  void update(int vertex, int side, long gain);

  void remove(int vertex, int side);

  /** Returns the vertex of highest gain on a side, or {@link #NONE}. */
  int top(int side);

  void clear();
}
