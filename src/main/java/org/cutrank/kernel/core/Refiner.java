package org.cutrank.kernel.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The refinement of Fiduccia and Mattheyses (1982), on any level. A pass moves the best unmoved
 * vertex again and again, and keeps the best prefix. A partition is better if it is less far
 * outside the tolerance, and then if its cut is lower, so a pass also restores balance.
 */
public final class Refiner {
  private static final byte IDLE = 0;
  private static final byte QUEUED = 1;
  private static final byte MOVED = 2;
  private static final int MOST_SHUFFLED = 4096;

  private final long[] gain;

  /** The gain of a vertex with no cut edge: minus its weighted degree. */
  private final long[] interiorGain;

  private final byte[] status;
  private final int[] moves;

  /** Every vertex on the boundary, and some that were. Only a listed vertex is ever queued. */
  private final int[] candidates;

  private final boolean[] listed;
  private final ArcSums sums = new ArcSums();
  private final GainBuckets buckets;
  private @Nullable GainHeap heap;
  private GainQueue queue;
  private Level level = new Level();
  private byte[] side = {};
  private int candidateCount;
  private long cut;
  private long heaviestDegree;

  /** The size of side 1 less that of side 0. */
  private long imbalance;

  public Refiner(int vertices) {
    gain = new long[vertices];
    interiorGain = new long[vertices];
    status = new byte[vertices];
    moves = new int[vertices];
    candidates = new int[vertices];
    listed = new boolean[vertices];
    buckets = new GainBuckets(vertices);
    queue = buckets;
  }

  /** Takes on a partition, which later calls change in place. Takes O(N + M). */
  public void load(Level level, byte[] sides) {
    this.level = level;
    side = sides;
    int[] offsets = level.offsets;
    long bothEnds = 0;
    long heaviest = 0;
    long sizeOfOne = 0;
    int count = 0;
    long totalBefore = 0;
    long toOneBefore = 0;
    sums.start(level, sides);
    for (int v = 0; v < level.vertices; v++) {
      int at = sums.reach(offsets[v + 1]);
      long total = sums.total[at] - totalBefore;
      long toOne = sums.toOne[at] - toOneBefore;
      totalBefore += total;
      toOneBefore += toOne;
      long across = toOne + ((total - 2 * toOne) & -sides[v]);
      gain[v] = 2 * across - total;
      interiorGain[v] = -total;
      int boundary = (int) ((-across | (total - 1)) >>> 63);
      listed[v] = boundary != 0;
      candidates[count] = v;
      count += boundary;
      bothEnds += across;
      heaviest = Math.max(heaviest, total);
      sizeOfOne += level.size(v) & -sides[v];
    }
    candidateCount = count;
    cut = bothEnds / 2;
    imbalance = 2 * sizeOfOne - level.totalSize;
    chooseQueue(heaviest);
  }

  /** Takes on the projection of the present partition onto the next finer level. */
  public void loadProjection(Level finer, byte[] sides, int[] clusterOf) {
    int clusters = level.vertices;
    for (int i = 0; i < candidateCount; i++) {
      status[candidates[i]] = isOnBoundary(candidates[i]) ? QUEUED : IDLE;
    }
    level = finer;
    side = sides;
    candidateCount = 0;
    Arrays.fill(listed, 0, finer.vertices, false);
    long heaviest = 0;
    for (int v = 0; v < finer.vertices; v++) {
      long total = finer.weightedDegree(v);
      // Only the members of clusters on the boundary look at their neighbours' sides.
      long across = status[clusterOf[v]] == IDLE ? 0 : weightAcross(v);
      if (across > 0 || total == 0) {
        list(v);
      }
      gain[v] = 2 * across - total;
      interiorGain[v] = -total;
      heaviest = Math.max(heaviest, total);
    }
    Arrays.fill(status, 0, clusters, IDLE);
    chooseQueue(heaviest);
  }

  private long weightAcross(int v) {
    long across = 0;
    for (int e = level.offsets[v], end = level.offsets[v + 1]; e != end; e++) {
      across += level.weight(e) & -(side[v] ^ side[level.neighbors[e]]);
    }
    return across;
  }

  private void chooseQueue(long heaviest) {
    heaviestDegree = heaviest;
    queue = heaviest <= GainBuckets.MAX_GAIN ? buckets : heap();
  }

  private GainHeap heap() {
    if (heap == null) {
      heap = new GainHeap(gain.length);
    }
    return heap;
  }

  public long cut() {
    return cut;
  }

  /** Returns the largest sum of the edge weights at one vertex. */
  public long heaviestDegree() {
    return heaviestDegree;
  }

  /** Returns how far the sides' sizes are outside a tolerance. */
  public long excess(long tolerance) {
    return Math.max(0, Math.abs(imbalance) - tolerance);
  }

  public Level level() {
    return level;
  }

  public byte[] sides() {
    return side;
  }

  public long sideSize(int which) {
    return (level.totalSize + (2 * which - 1) * imbalance) / 2;
  }

  public int candidate(int index) {
    return candidates[index];
  }

  public boolean isOnBoundary(int vertex) {
    return gain[vertex] > interiorGain[vertex];
  }

  public int largerSide() {
    return (int) (-imbalance >>> 63);
  }

  /** Returns how much a vertex's move would lower the cut. */
  public long gain(int vertex) {
    return gain[vertex];
  }

  /** Moves a vertex to the other side, between passes. */
  public void move(int vertex) {
    flip(vertex);
    list(vertex);
    for (int e = level.offsets[vertex]; e < level.offsets[vertex + 1]; e++) {
      list(level.neighbors[e]);
    }
  }

  /** Goes back to a partition that differs in few vertices, for less than a {@link #load}. */
  public void moveTo(byte[] target) {
    int n = level.vertices;
    for (int v = 0, skip; (skip = Arrays.mismatch(side, v, n, target, v, n)) >= 0; ) {
      v += skip;
      move(v);
    }
  }

  /** Returns about how many vertices the next pass starts from. */
  public int candidates() {
    return candidateCount;
  }

  /** Gives the next pass new ties. On a long boundary a sample will do, and spares the cache. */
  public void shuffleCandidates(RandomBits bits) {
    for (int i = candidateCount - 1; i > Math.max(0, candidateCount - MOST_SHUFFLED); i--) {
      int j = bits.below(i + 1);
      int v = candidates[j];
      candidates[j] = candidates[i];
      candidates[i] = v;
    }
  }

  /** Makes one pass, from all vertices or the boundary. Returns whether the partition improved. */
  public boolean pass(PassRule rule, boolean everyVertex) {
    long tolerance = rule.keepTolerance();
    boolean allQueued = everyVertex;
    if (everyVertex) {
      queueAll();
    } else {
      queueBoundary();
    }
    long bestCut = cut;
    long bestExcess = excess(tolerance);
    int keep = 0;
    int count = 0;
    int losing = 0;
    while (count - keep <= rule.patience()
        && losing <= rule.losingMoves()
        && cut - bestCut <= rule.lossLimit()) {
      int v = choose(rule.moveTolerance());
      if (v == GainQueue.NONE) {
        if (allQueued || bestExcess == 0) {
          break;
        }
        // The boundary cannot restore the balance: a whole component is on the larger side.
        queueAll();
        allQueued = true;
        continue;
      }
      moves[count++] = v;
      // A gain restarts the count, and so does any move before the balance is restored.
      losing = (losing + (int) (gain[v] >>> 63)) & (int) (((gain[v] - 1) & (bestExcess - 1)) >> 63);
      moveAndRequeue(v);
      long excess = excess(tolerance);
      if (excess < bestExcess || (excess == bestExcess && cut < bestCut)) {
        bestExcess = excess;
        bestCut = cut;
        keep = count;
      }
    }
    while (count > keep) {
      flip(moves[--count]);
    }
    queue.clear();
    for (int i = 0; i < candidateCount; i++) {
      status[candidates[i]] = IDLE;
    }
    return keep > 0;
  }

  private void queueBoundary() {
    int kept = 0;
    for (int i = 0; i < candidateCount; i++) {
      int v = candidates[i];
      // An isolated vertex stays a candidate: it shifts the balance for free.
      if (gain[v] > interiorGain[v] || interiorGain[v] == 0) {
        candidates[kept++] = v;
        status[v] = QUEUED;
        queue.insert(v, side[v], gain[v]);
      } else {
        listed[v] = false;
      }
    }
    candidateCount = kept;
  }

  private void queueAll() {
    for (int v = 0; v < level.vertices; v++) {
      if (status[v] == IDLE) {
        enqueue(v);
      }
    }
  }

  private void list(int v) {
    if (!listed[v]) {
      listed[v] = true;
      candidates[candidateCount++] = v;
    }
  }

  private void enqueue(int v) {
    list(v);
    status[v] = QUEUED;
    queue.insert(v, side[v], gain[v]);
  }

  private int choose(long tolerance) {
    int larger = largerSide();
    int fromLarger = queue.top(larger);
    if (Math.abs(imbalance) > tolerance) {
      return fromLarger;
    }
    int fromSmaller = queue.top(1 - larger);
    if (fromLarger == GainQueue.NONE || fromSmaller == GainQueue.NONE) {
      return Math.max(fromLarger, fromSmaller);
    }
    return gain[fromSmaller] > gain[fromLarger] ? fromSmaller : fromLarger;
  }

  private void moveAndRequeue(int v) {
    queue.remove(v, side[v]);
    status[v] = MOVED;
    int to = turn(v);
    int[] neighbors = level.neighbors;
    for (int e = level.offsets[v], end = level.offsets[v + 1]; e != end; e++) {
      int u = neighbors[e];
      gain[u] += (4 * (side[u] ^ to) - 2) * level.weight(e);
      if (status[u] == QUEUED) {
        queue.update(u, side[u], gain[u]);
      } else if (status[u] == IDLE) {
        enqueue(u);
      }
    }
  }

  private void flip(int v) {
    int to = turn(v);
    int[] neighbors = level.neighbors;
    for (int e = level.offsets[v], end = level.offsets[v + 1]; e != end; e++) {
      int u = neighbors[e];
      gain[u] += (4 * (side[u] ^ to) - 2) * level.weight(e);
    }
  }

  /** Changes a vertex's side, leaves its neighbours to the caller, and returns the new side. */
  private int turn(int v) {
    int to = side[v] ^ 1;
    side[v] = (byte) to;
    cut -= gain[v];
    gain[v] = -gain[v];
    imbalance += (4 * to - 2) * level.size(v);
    return to;
  }
}
