package org.cutrank.kernel.sweep;

import java.util.Arrays;
import org.cutrank.graph.Graph;
import org.cutrank.kernel.core.SearchWeights;

/**
 * Deals a graph's edges into blocks, each edge once.
 *
 * <p>The blocks go over the vertices in several laps, each with an even share of every vertex's
 * edges. In a single lap, a dense graph would carry a wave of sides along the vertex numbers, and
 * successive edges would share a vertex and wait for each other's stores.
 */
final class EdgeBlocks {
  private static final int LONGEST = 1024;

  // The denser the graph, the faster a drift to one side grows, and the sooner it must be met.
  private static final double LAPS_PER_ROOT_DEGREE = 2.3;

  final EdgeBlock[] all;
  final int perLap;
  final int length;
  private final Graph graph;
  private final int unit;
  private final int laps;
  private final int[] tails;
  private final int[] arcs;

  EdgeBlocks(Graph graph, int unit) {
    this.graph = graph;
    this.unit = unit;
    int edges = graph.edges();
    laps = (int) Math.max(1, LAPS_PER_ROOT_DEGREE * Math.sqrt(2.0 * edges / graph.vertices()));
    perLap = edges / laps / LONGEST + 1;
    all = new EdgeBlock[laps * perLap];
    length = edges / all.length + 1;
    int[] units = new int[length];
    Arrays.fill(units, unit);
    for (int b = 0; b < all.length; b++) {
      int inLap = (edges - b / perLap + laps - 1) / laps;
      int size = (inLap + b % perLap) / perLap;
      all[b] = new EdgeBlock(size, graph.weights() == null ? units : new int[size]);
    }
    tails = new int[2 * edges + 1];
    arcs = new int[edges + 1];
  }

  /** Fills the blocks and clears their messages. */
  void deal() {
    listEdges();
    long[] weights = graph.weights();
    SearchWeights scaled = weights == null ? null : new SearchWeights(weights, unit);
    int[] neighbors = graph.neighbors();
    for (int b = 0, first = 0; b < all.length; b++) {
      EdgeBlock block = all[b];
      first = b % perLap == 0 ? b / perLap : first + laps * all[b - 1].tails.length;
      for (int i = 0; i < block.tails.length; i++) {
        block.tails[i] = tails[first + laps * i];
        block.heads[i] = neighbors[arcs[first + laps * i]];
      }
      for (int i = 0; scaled != null && i < block.tails.length; i++) {
        block.limits[i] = scaled.of(graph.weight(arcs[first + laps * i]));
      }
      block.clearMessages();
    }
  }

  /** One flat loop over the arcs, since a loop for each row would be mispredicted. */
  private void listEdges() {
    int[] offsets = graph.offsets();
    int[] neighbors = graph.neighbors();
    Arrays.fill(tails, 0);
    for (int v = 0; v < graph.vertices(); v++) {
      tails[offsets[v]] = v;
    }
    int count = 0;
    for (int e = 0, v = 0; e < neighbors.length; e++) {
      v = Math.max(v, tails[e]);
      int u = neighbors[e];
      tails[count] = v;
      arcs[count] = e;
      // Parity picks the end that lists the edge, so that all vertices list a like share.
      count += ((u - v) >>> 31) ^ ((u ^ v) & 1);
    }
  }
}
