package org.cutrank.kernel.annealing;

import org.cutrank.graph.Graph;
import org.cutrank.kernel.core.RandomBits;
import org.cutrank.kernel.core.RowUpdates;

/** The chain on an unweighted graph. One look-up by state and balance settles a trial. */
final class UnitChain extends Chain {
  private static final int CERTAIN = 1 << 30;
  private static final int FORBIDDEN = -1;

  /** Twice (neighbours on side 1 less those on side 0), plus the vertex's own side. */
  private final int[] state = new int[vertices];

  private final int maxDegree = RowUpdates.longestRow(graph);
  private final int rowLength = 4 * maxDegree + 2;

  /** Chances out of {@link #CERTAIN}: a row for each off-balance, a column for each state. */
  private final int[] chance = new int[3 * rowLength];

  UnitChain(Graph graph) {
    super(graph);
  }

  @Override
  long load(byte[] sides) {
    int[] offsets = graph.offsets();
    int[] neighbors = graph.neighbors();
    long across = 0;
    for (int v = 0; v < vertices; v++) {
      int onSideOne = 0;
      for (int e = offsets[v]; e < offsets[v + 1]; e++) {
        onSideOne += sides[neighbors[e]];
      }
      state[v] = 2 * (2 * onSideOne - graph.degree(v)) + sides[v];
      across += onSideOne & (sides[v] - 1);
    }
    return across;
  }

  @Override
  void useTemperature(double temperature) {
    double step = temperature > 0 ? StrictMath.exp(-1 / temperature) : 0;
    double uphill = CERTAIN;
    for (int gain = maxDegree; gain >= -maxDegree; gain--) {
      uphill = gain >= 0 ? uphill : uphill < 1 ? 0 : uphill * step;
      for (int side = 0; side < 2; side++) {
        int column = 2 * (maxDegree + (side == 0 ? gain : -gain)) + side;
        chance[column] = side == 1 ? FORBIDDEN : (int) uphill;
        chance[rowLength + column] = (int) uphill;
        chance[2 * rowLength + column] = side == 0 ? FORBIDDEN : (int) uphill;
      }
    }
  }

  @Override
  void trySweep() {
    int[] order = this.order;
    int[] state = this.state;
    int[] chance = this.chance;
    long counter = bits.next();
    int row = row();
    int forbidden = 0;
    // Fisher-Yates, fused with the trials: one draw picks the vertex and decides its move.
    for (int last = order.length - 1; last >= 0; last--) {
      counter += RandomBits.GOLDEN_GAMMA;
      long random = RandomBits.fold(counter);
      int pick = (int) (((random >>> 32) * (last + 1)) >>> 32);
      int v = order[pick];
      order[pick] = order[last];
      order[last] = v;
      // With the table, the only unpredictable branch is the acceptance itself.
      int threshold = chance[row + state[v]];
      forbidden -= threshold >> 31;
      if (((int) random >>> 2) < threshold) {
        move(v);
        row = row();
      }
    }
    trials += vertices - forbidden;
  }

  private int row() {
    return (offBalance(ones, vertices) + 1) * rowLength + 2 * maxDegree;
  }

  /**
   * {@link RowUpdates#addToNeighbors} is written out here to keep this method too long to inline.
   * Inlined, it leaves the sweep short of registers, and some JVMs then run 25% slower than others.
   */
  private void move(int v) {
    int[] state = this.state;
    int before = state[v];
    int direction = 1 - 2 * (before & 1);
    int gain = (before >> 1) * direction;
    state[v] = before ^ 1;
    int[] neighbors = graph.neighbors();
    int step = 4 * direction;
    int e = graph.offsets()[v];
    int left = graph.offsets()[v + 1] - e;
    if (e <= neighbors.length - 8) {
      state[neighbors[e]] += step & (-left >> 31);
      state[neighbors[e + 1]] += step & ((1 - left) >> 31);
      state[neighbors[e + 2]] += step & ((2 - left) >> 31);
      state[neighbors[e + 3]] += step & ((3 - left) >> 31);
      state[neighbors[e + 4]] += step & ((4 - left) >> 31);
      state[neighbors[e + 5]] += step & ((5 - left) >> 31);
      state[neighbors[e + 6]] += step & ((6 - left) >> 31);
      state[neighbors[e + 7]] += step & ((7 - left) >> 31);
      e += 8;
      left -= 8;
    }
    for (; left > 0; left--) {
      state[neighbors[e++]] += step;
    }
    cut -= gain;
    ones += direction;
    accepted++;
    acceptedLevel += ~(gain | -gain) >>> 31;
    journal[journalLength++] = v;
    if (((cut - bestCut) & ((offBalance(ones, vertices) & 1) - 1)) < 0) {
      bestCut = cut;
      journalLength = 0;
    }
  }

  @Override
  void copySides(byte[] sides) {
    for (int v = 0; v < vertices; v++) {
      sides[v] = (byte) (state[v] & 1);
    }
  }
}
