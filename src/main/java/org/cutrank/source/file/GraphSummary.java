package org.cutrank.source.file;

import java.math.BigDecimal;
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
    var degrees = IntStream.range(0, vertices).map(graph::degree).summaryStatistics();
    int isolated = (int) IntStream.range(0, vertices).filter(v -> graph.degree(v) == 0).count();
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
        isolated,
        (int) components.getCount(),
        Math.max(0, components.getMax()));
  }

  /** Union-find, in which a root holds its component's size, negated. */
  private static IntSummaryStatistics componentSizes(Graph graph) {
    int[] offsets = graph.offsets();
    int[] neighbors = graph.neighbors();
    int[] parents = new int[graph.vertices()];
    for (int v = 0; v < parents.length; v++) {
      parents[v] = -1;
      for (int e = offsets[v], own = v; e < offsets[v + 1] && neighbors[e] < v; e++) {
        int other = root(parents, neighbors[e]);
        if (other != own) {
          int smaller = parents[own] < parents[other] ? other : own;
          own = smaller == own ? other : own;
          parents[own] += parents[smaller];
          parents[smaller] = own;
        }
      }
    }
    return IntStream.of(parents).filter(size -> size < 0).map(size -> -size).summaryStatistics();
  }

  private static int root(int[] parents, int vertex) {
    int root = vertex;
    while (parents[root] >= 0) {
      root = parents[root];
    }
    if (root != vertex) {
      parents[vertex] = root;
    }
    return root;
  }
}
