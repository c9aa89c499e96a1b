package org.cutrank.kernel.flow;

import org.cutrank.kernel.core.Level;

/** A band of vertices as a flow network. The rest of side 0 is the source, of side 1 the sink. */
final class FlowNetwork {
  int nodes;

  /** A node's arcs are those from {@code first} to before {@code end}. */
  int[] first = {};

  int[] end = {};
  int[] head = {};
  int[] reverse = {};
  long[] residual = {};
  long[] size = {};

  /** The capacity from the source less that to the sink. What both share is in the base cut. */
  long[] pull = {};

  final long[] terminalSize = new long[2];

  /** What any cut of the network adds to be a cut of the level. */
  long baseCut;

  /** By vertex: its node plus one, or 0 outside the band. */
  private final int[] nodeOf;

  FlowNetwork(int vertices) {
    nodeOf = new int[vertices];
  }

  /** Builds the network of the first {@code count} vertices of {@code band}, numbered as there. */
  void build(Level level, byte[] sides, long cut, int[] band, int count) {
    layOutRows(level, band, count);
    baseCut = cut;
    for (int node = 0; node < count; node++) {
      int v = band[node];
      long toSource = 0;
      long toSink = 0;
      for (int e = level.offsets[v], stop = level.offsets[v + 1]; e < stop; e++) {
        int u = level.neighbors[e];
        int other = nodeOf[u] - 1;
        long weight = level.weight(e);
        if (other < 0) {
          toSink += weight & -sides[u];
          toSource += weight & (sides[u] - 1);
        } else if (other > node) {
          connect(node, other, weight);
          baseCut -= weight & -(sides[u] ^ sides[v]);
        }
      }
      baseCut += Math.min(toSource, toSink) - (sides[v] == 0 ? toSink : toSource);
      pull[node] = toSource - toSink;
      size[node] = level.size(v);
    }
    for (int node = 0; node < count; node++) {
      nodeOf[band[node]] = 0;
    }
  }

  private void layOutRows(Level level, int[] band, int count) {
    nodes = count;
    // The buffers grow to the largest band and are reused.
    if (first.length < count) {
      first = new int[Math.min(nodeOf.length, 2 * count)];
      end = new int[first.length];
      size = new long[first.length];
      pull = new long[first.length];
    }
    int arcs = 0;
    for (int node = 0; node < count; node++) {
      nodeOf[band[node]] = node + 1;
      first[node] = arcs;
      end[node] = arcs;
      arcs += level.offsets[band[node] + 1] - level.offsets[band[node]];
    }
    if (head.length < arcs) {
      head = new int[arcs + arcs / 2];
      reverse = new int[head.length];
      residual = new long[head.length];
    }
  }

  private void connect(int a, int b, long weight) {
    int forth = end[a]++;
    int back = end[b]++;
    head[forth] = b;
    head[back] = a;
    reverse[forth] = back;
    reverse[back] = forth;
    residual[forth] = weight;
    residual[back] = weight;
  }

  /** Returns the arc that flow takes when a tree grows along an arc: the sink's grows upstream. */
  int along(int tree, int arc) {
    return tree == 0 ? arc : reverse[arc];
  }

  void push(int arc, long amount) {
    residual[arc] -= amount;
    residual[reverse[arc]] += amount;
  }
}
