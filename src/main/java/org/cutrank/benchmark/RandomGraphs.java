package org.cutrank.benchmark;

import java.util.List;
import java.util.stream.IntStream;
import org.cutrank.graph.Graph;
import org.cutrank.source.ensemble.Ensemble;
import org.cutrank.source.ensemble.Seeds;

/** A pool of an ensemble's graphs. A graph's entries are its vertices and its edges' ends. */
record RandomGraphs(Ensemble ensemble) {
  /** Too many branches for a predictor to learn, yet few enough entries to stay in the caches. */
  private static final double ENTRIES_TO_ROTATE = 1 << 16;

  /** Bounds the memory and the set-up time of a pool of large graphs. */
  private static final double MAX_ENTRIES = 1 << 21;

  private static final int USUAL_MIN_GRAPHS = 8;
  private static final int MAX_GRAPHS = 256;

  /** A generous guess at a graph with a heuristic's buffers. */
  private static final double BYTES_PER_ENTRY = 200;

  /** An outside program gets a file for each graph, and no branch predictor outlives its run. */
  List<Graph> pool(int n, boolean outside, long seed) {
    int count = poolSize(n, Runtime.getRuntime().maxMemory());
    return generate(outside ? Math.min(count, USUAL_MIN_GRAPHS) : count, n, seed);
  }

  List<Graph> generate(int count, int n, long seed) {
    return IntStream.range(0, count)
        .mapToObj(graph -> ensemble.generate(n, Seeds.ofGraph(seed, n, graph)))
        .toList();
  }

  int poolSize(int n, long heapBytes) {
    double entries = n + 2 * ensemble.expectedEdges(n);
    double wanted = Math.min(MAX_GRAPHS, Math.max(USUAL_MIN_GRAPHS, ENTRIES_TO_ROTATE / entries));
    double room = Math.min(MAX_ENTRIES, heapBytes / BYTES_PER_ENTRY) / entries;
    return (int) Math.max(1, Math.min(wanted, room));
  }
}
