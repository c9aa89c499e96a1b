package org.cutrank.kernel.multilevel;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.cutrank.kernel.core.Level;
import org.cutrank.kernel.core.RandomBits;

/**
 * Splits a level at the weighted median of its Fiedler vector (Pothen, Simon and Liou, 1990): the
 * second eigenvector of Lx = λSx, for the Laplacian L and the vertex sizes S, found by the
 * iteration of Lanczos (1950). Components are chained by temporary edges, without which that vector
 * would only tell components apart.
 */
final class SpectralSplit {
  private static final int MOST_STEPS = Tridiagonal.MAX_SIZE;
  private static final int FEWEST_STEPS = 4;
  private static final int STEPS_BETWEEN_CHECKS = 20;

  /** The residual, relative to the eigenvalue, that ends the iteration. */
  private static final double TOLERANCE = 1e-2;

  /** Caps the basis at 32 MB on a graph that would not coarsen, such as a star. */
  private static final int BASIS_ENTRIES = 1 << 22;

  private final Tridiagonal tridiagonal = new Tridiagonal();
  private final double[][] basis = new double[MOST_STEPS + 1][0];
  private double[] fiedler = {};
  private int[] order = {};
  private int[] roots = {};
  private boolean[] reached = {};
  private int components;

  void split(Level level, RandomBits bits, byte[] sides) {
    double[] values = fiedlerVector(level, bits);
    for (int v = 0; v < level.vertices; v++) {
      order[v] = v;
    }
    IntArrays.quickSort(order, 0, level.vertices, (a, b) -> Double.compare(values[a], values[b]));
    long filled = 0;
    for (int i = 0; i < level.vertices; i++) {
      long size = level.size(order[i]);
      sides[order[i]] = (byte) (2 * filled + size <= level.totalSize ? 0 : 1);
      filled += size;
    }
  }

  double[] fiedlerVector(Level level, RandomBits bits) {
    int n = level.vertices;
    if (order.length < n) {
      order = new int[n + n / 8];
      roots = new int[order.length];
      reached = new boolean[order.length];
      fiedler = new double[order.length];
    }
    findComponents(level);
    int steps = lanczos(level, bits);
    Arrays.fill(fiedler, 0, n, 0);
    for (int step = 0; step < steps; step++) {
      addMultiple(fiedler, tridiagonal.eigenvector[step], basis[step], n);
    }
    return fiedler;
  }

  private void findComponents(Level level) {
    Arrays.fill(reached, 0, level.vertices, false);
    components = 0;
    for (int root = 0, head = 0, tail = 0; root < level.vertices; root++) {
      if (!reached[root]) {
        reached[root] = true;
        roots[components++] = root;
        order[tail++] = root;
      }
      for (; head < tail; head++) {
        for (int e = level.offsets[order[head]]; e < level.offsets[order[head] + 1]; e++) {
          if (!reached[level.neighbors[e]]) {
            reached[level.neighbors[e]] = true;
            order[tail++] = level.neighbors[e];
          }
        }
      }
    }
  }

  /** Builds a basis orthonormal under S, solves the projected problem, and returns its size. */
  private int lanczos(Level level, RandomBits bits) {
    int n = level.vertices;
    int limit = Math.min(Math.min(MOST_STEPS, n - 1), Math.max(FEWEST_STEPS, BASIS_ENTRIES / n));
    double[] current = basisVector(0);
    for (int v = 0; v < n; v++) {
      current[v] = bits.uniform();
    }
    normalise(level, current);
    for (int step = 0; ; step++) {
      double[] next = basisVector(step + 1);
      double alpha = multiply(level, current, next);
      addMultiple(next, -alpha, current, n);
      if (step > 0) {
        addMultiple(next, -tridiagonal.offDiagonal[step - 1], basis[step - 1], n);
      }
      double beta = normalise(level, next);
      tridiagonal.diagonal[step] = alpha;
      tridiagonal.offDiagonal[step] = beta;
      boolean exhausted = step + 1 == limit || beta <= 1e-9 * Math.abs(alpha);
      if (exhausted || (step + 1) % STEPS_BETWEEN_CHECKS == 0) {
        double eigenvalue = tridiagonal.solve(step + 1);
        if (exhausted || beta * Math.abs(tridiagonal.eigenvector[step]) < TOLERANCE * eigenvalue) {
          return step + 1;
        }
      }
      current = next;
    }
  }

  private double[] basisVector(int step) {
    if (basis[step].length < order.length) {
      basis[step] = new double[order.length];
    }
    return basis[step];
  }

  /** Sets y to Lx / S and returns x'Lx. */
  private double multiply(Level level, double[] x, double[] y) {
    for (int v = 0; v < level.vertices; v++) {
      double sum = 0;
      for (int e = level.offsets[v]; e < level.offsets[v + 1]; e++) {
        sum += level.weight(e) * (x[v] - x[level.neighbors[e]]);
      }
      y[v] = sum;
    }
    for (int i = 1; i < components; i++) {
      double difference = x[roots[i]] - x[roots[i - 1]];
      y[roots[i]] += difference;
      y[roots[i - 1]] -= difference;
    }
    double quadratic = 0;
    for (int v = 0; v < level.vertices; v++) {
      quadratic += x[v] * y[v];
      y[v] /= level.size(v);
    }
    return quadratic;
  }

  /** Removes the constant eigenvector, scales to length 1, and returns the length before. */
  private static double normalise(Level level, double[] x) {
    double sum = 0;
    for (int v = 0; v < level.vertices; v++) {
      sum += level.size(v) * x[v];
    }
    double mean = sum / level.totalSize;
    double squares = 0;
    for (int v = 0; v < level.vertices; v++) {
      x[v] -= mean;
      squares += level.size(v) * x[v] * x[v];
    }
    double length = Math.sqrt(squares);
    double scale = length > 0 ? 1 / length : 0;
    for (int v = 0; v < level.vertices; v++) {
      x[v] *= scale;
    }
    return length;
  }

  private static void addMultiple(double[] sum, double factor, double[] term, int length) {
    for (int v = 0; v < length; v++) {
      sum[v] += factor * term[v];
    }
  }
}
