package org.cutrank.paper.estimators;

import org.cutrank.graph.Graph;

/**
 * The exact moments X, ⟨Y²⟩ and ⟨Y³⟩ of the cut over all bisections of one unweighted graph.
 *
 * <p>With spins s = ±1 the cut is (M - Q)/2, where Q sums s(u)s(v) over the M edges. A product of
 * edges averages to a value that depends only on how many vertices it meets an odd number of times,
 * so the moments follow from counts of small subgraphs.
 */
public record RandomCutMoments(double mean, double variance, double third) {
  /** The graph has an even number of vertices. */
  public static RandomCutMoments of(Graph graph) {
    double n = graph.vertices();
    double two = -1 / (n - 1);
    double four = -3 * two / (n - 3);
    double six = -5 * four / (n - 5);

    double m = graph.edges();
    double wedges = 0;
    double stars = 0;
    for (int v = 0; v < n; v++) {
      double degree = graph.degree(v);
      wedges += degree * (degree - 1) / 2;
      stars += degree * (degree - 1) * (degree - 2) / 6;
    }
    double triangles = triangles(graph);
    double paths = pathsAndTriangleSides(graph) - 3 * triangles;
    double wedgesWithEdge = wedges * (m - 2) - 3 * triangles - 3 * stars - 2 * paths;
    double apart = m * (m - 1) * (m - 2) / 6 - triangles - paths - stars - wedgesWithEdge;

    double q1 = m * two;
    double q2 = m + 2 * wedges * two + (m * (m - 1) - 2 * wedges) * four;
    double triples = triangles + paths * two + (stars + wedgesWithEdge) * four + apart * six;
    double q3 = m * (3 * m - 2) * two + 6 * triples;
    return new RandomCutMoments(
        (m - q1) / 2, (q2 - q1 * q1) / 4, -(q3 - 3 * q2 * q1 + 2 * q1 * q1 * q1) / 8);
  }

  private static double pathsAndTriangleSides(Graph graph) {
    double count = 0;
    for (int v = 0; v < graph.vertices(); v++) {
      for (int i = graph.offsets()[v]; i < graph.offsets()[v + 1]; i++) {
        count += (graph.degree(v) - 1.0) * (graph.degree(graph.neighbors()[i]) - 1);
      }
    }
    return count / 2;
  }

  private static long triangles(Graph graph) {
    int[] offsets = graph.offsets();
    int[] neighbors = graph.neighbors();
    int[] adjacentTo = new int[graph.vertices()];
    long count = 0;
    // Vertex 0 is never a triangle's highest, so 0 can mean "not marked".
    for (int v = 1; v < graph.vertices(); v++) {
      for (int i = offsets[v]; i < offsets[v + 1]; i++) {
        int u = neighbors[i];
        if (u < v) {
          for (int j = offsets[u]; j < offsets[u + 1]; j++) {
            count += adjacentTo[neighbors[j]] == v ? 1 : 0;
          }
          adjacentTo[u] = v;
        }
      }
    }
    return count;
  }
}
