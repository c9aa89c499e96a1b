package org.cutrank.source.file;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.cutrank.graph.Graph;

/** What {@code info} prints of a graph. The names of the components are its JSON fields. */
public record GraphSummary(
    String format,
    int vertices,
    int edges,
    boolean weighted,
    BigDecimal totalWeight,
    boolean named,
    int minDegree,
    double meanDegree,
    int maxDegree,
    int isolated,
    int components,
    int largestComponent) {

  public static GraphSummary of(GraphFile file) {
    Graph graph = file.graph();
    int vertices = graph.vertices();
    IntSummaryStatistics degrees =
        IntStream.range(0, vertices).map(graph::degree).summaryStatistics();
    IntSummaryStatistics components = componentSizes(graph);
    return new GraphSummary(
        file.format().id(),
        vertices,
        graph.edges(),
        file.isWeighted(),
        file.isWeighted() ? file.totalWeight() : BigDecimal.valueOf(graph.edges()),
        file.hasNames(),
        vertices == 0 ? 0 : degrees.getMin(),
        degrees.getAverage(),
        Math.max(0, degrees.getMax()),
        (int) IntStream.range(0, vertices).filter(v -> graph.degree(v) == 0).count(),
        (int) components.getCount(),
        Math.max(0, components.getMax()));
  }

  /** Searches breadth first from each vertex that no earlier search reached. */
  private static IntSummaryStatistics componentSizes(Graph graph) {
    IntSummaryStatistics sizes = new IntSummaryStatistics();
    BitSet reached = new BitSet();
    int[] queue = new int[graph.vertices()];
    for (int start = 0; start < queue.length; start = reached.nextClearBit(start)) {
      reached.set(start);
      queue[0] = start;
      int size = 1;
      for (int head = 0; head < size; head++) {
        for (int e = graph.offsets()[queue[head]]; e < graph.offsets()[queue[head] + 1]; e++) {
          if (!reached.get(graph.neighbors()[e])) {
            reached.set(graph.neighbors()[e]);
            queue[size++] = graph.neighbors()[e];
          }
        }
      }
      sizes.accept(size);
    }
    return sizes;
  }
}
