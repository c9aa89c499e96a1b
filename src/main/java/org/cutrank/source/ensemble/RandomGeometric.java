package org.cutrank.source.ensemble;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.cutrank.graph.Graph;
import org.cutrank.graph.GraphBuilder;
import org.cutrank.support.Numbers;

/**
 * Random points in the unit square, joined when closer than a radius (Gilbert, 1961). The radius
 * allows for the square's border, so the mean degree is α exactly. Vertex numbers say nothing of
 * position.
 */
record RandomGeometric(double degree) implements Ensemble {
  @Override
  public String id() {
    return "geometric:degree=" + Numbers.plain(degree);
  }

  @Override
  public String label() {
    return "random geometric, α = " + Numbers.plain(degree);
  }

  @Override
  public double expectedEdges(int vertices) {
    return degree * vertices / 2;
  }

  @Override
  public Graph generate(int vertices, long seed) {
    checkSize(vertices);
    UniformRandomProvider random = new SplitMix64(seed);
    double[] x = new double[vertices];
    double[] y = new double[vertices];
    for (int v = 0; v < vertices; v++) {
      x[v] = random.nextDouble();
      y[v] = random.nextDouble();
    }
    return join(x, y, radius(degree / (vertices - 1)));
  }

  /** Compares each point with the earlier ones in its own and the adjacent cells of a grid. */
  static Graph join(double[] x, double[] y, double radius) {
    int side = (int) Math.max(1, Math.min(1 / radius, Math.sqrt(x.length)));
    int[] lastInCell = new int[side * side];
    int[] previous = new int[x.length];
    Arrays.fill(lastInCell, -1);
    GraphBuilder builder = Graph.builder(x.length);
    for (int v = 0; v < x.length; v++) {
      int column = (int) (x[v] * side);
      int row = (int) (y[v] * side);
      for (int r = Math.max(0, row - 1); r <= Math.min(side - 1, row + 1); r++) {
        for (int c = Math.max(0, column - 1); c <= Math.min(side - 1, column + 1); c++) {
          for (int u = lastInCell[r * side + c]; u >= 0; u = previous[u]) {
            double dx = x[u] - x[v];
            double dy = y[u] - y[v];
            if (dx * dx + dy * dy < radius * radius) {
              builder.edge(u, v);
            }
          }
        }
      }
      previous[v] = lastInCell[row * side + column];
      lastInCell[row * side + column] = v;
    }
    return builder.build();
  }

  /** Inverts {@link #chanceWithin} by bisection, so that no library upgrade changes a graph. */
  private static double radius(double chance) {
    double low = 0;
    double high = Math.sqrt(2);
    for (int step = 0; step < 64 && chance < 1; step++) {
      double middle = (low + high) / 2;
      if (chanceWithin(middle) < chance) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** Returns the chance that two uniform points of the unit square are within r of each other. */
  private static double chanceWithin(double r) {
    double s = r * r;
    if (r <= 1) {
      return s * (Math.PI - 8 * r / 3 + s / 2);
    }
    double angle = StrictMath.asin(1 / r) - StrictMath.acos(1 / r);
    return 1.0 / 3 - 2 * s - s * s / 2 + 4 * (2 * s + 1) * Math.sqrt(s - 1) / 3 + 2 * s * angle;
  }
}
