package org.cutrank.kernel;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.cutrank.graph.Graph;
import org.cutrank.graph.GraphBuilder;

/** Small graphs, and truths about them found the slow way. */
public final class TestGraphs {
  private TestGraphs() {}

  public static Graph random(int n, double p, long seed) {
    return random(n, p, seed, random -> 1);
  }

  public static Graph random(int n, double p, long seed, ToLongFunction<Random> weight) {
    Random random = new Random(seed);
    GraphBuilder builder = Graph.builder(n);
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextDouble() < p) {
          builder.edge(u, v, weight.applyAsLong(random));
        }
      }
    }
    return builder.build();
  }

  public static Graph star(int n) {
    GraphBuilder builder = Graph.builder(n);
    for (int v = 1; v < n; v++) {
      builder.edge(0, v);
    }
    return builder.build();
  }

  public static Graph grid(int rows, int columns) {
    GraphBuilder builder = Graph.builder(rows * columns);
    for (int v = 0; v < rows * columns; v++) {
      if (v % columns > 0) {
        builder.edge(v, v - 1);
      }
      if (v >= columns) {
        builder.edge(v, v - columns);
      }
    }
    return builder.build();
  }

  /** Returns disjoint cliques of the given sizes. */
  public static Graph cliques(int... sizes) {
    GraphBuilder builder = Graph.builder(Arrays.stream(sizes).sum());
    int first = 0;
    for (int size : sizes) {
      for (int u = 0; u < size; u++) {
        for (int v = 0; v < u; v++) {
          builder.edge(first + u, first + v);
        }
      }
      first += size;
    }
    return builder.build();
  }

  public static long[][] matrix(Graph graph) {
    long[][] matrix = new long[graph.vertices()][graph.vertices()];
    for (int v = 0; v < graph.vertices(); v++) {
      for (int e = graph.offsets()[v]; e < graph.offsets()[v + 1]; e++) {
        matrix[v][graph.neighbors()[e]] = graph.weight(e);
      }
    }
    return matrix;
  }

  public static long cut(long[][] matrix, byte[] sides) {
    long cut = 0;
    for (int u = 0; u < sides.length; u++) {
      for (int v = 0; v < u; v++) {
        cut += sides[u] != sides[v] ? matrix[u][v] : 0;
      }
    }
    return cut;
  }

  public static byte[] sides(int n, int mask) {
    byte[] sides = new byte[n];
    for (int v = 0; v < n; v++) {
      sides[v] = (byte) ((mask >> v) & 1);
    }
    return sides;
  }

  public static int ones(byte[] sides) {
    int ones = 0;
    for (byte side : sides) {
      ones += side;
    }
    return ones;
  }

  /** Tries every balanced partition. */
  public static long optimum(Graph graph) {
    int n = graph.vertices();
    long[][] matrix = matrix(graph);
    long best = Long.MAX_VALUE;
    for (int mask = 0; mask < 1 << n; mask++) {
      if (Integer.bitCount(mask) == n / 2) {
        best = Math.min(best, cut(matrix, sides(n, mask)));
      }
    }
    return best;
  }
}
