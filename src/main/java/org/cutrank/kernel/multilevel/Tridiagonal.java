package org.cutrank.kernel.multilevel;

/** The lowest eigenvector of a symmetric tridiagonal matrix with no negative eigenvalue. */
final class Tridiagonal {
  static final int MAX_SIZE = 120;
  private static final int BISECTIONS = 24;
  private static final int INVERSE_ITERATIONS = 2;

  final double[] diagonal = new double[MAX_SIZE];

  /** Entry i joins rows i and i + 1. */
  final double[] offDiagonal = new double[MAX_SIZE];

  final double[] eigenvector = new double[MAX_SIZE];
  private final double[] pivot = new double[MAX_SIZE];

  /** Fills {@link #eigenvector} for the leading block of a size, and returns its eigenvalue. */
  double solve(int size) {
    // O(size) a step and no allocation. A full decomposition would cost more than a small run.
    double above = diagonal[0];
    double below = -1e-9 * above - Double.MIN_NORMAL;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (below + above) / 2;
      if (factorsPositive(size, middle)) {
        below = middle;
      } else {
        above = middle;
      }
    }
    factorsPositive(size, below);
    // The off-diagonal is positive, so the lowest eigenvector alternates in sign.
    for (int i = 0; i < size; i++) {
      eigenvector[i] = 1 - 2 * (i & 1);
    }
    for (int i = 0; i < INVERSE_ITERATIONS; i++) {
      inverseIteration(size);
    }
    return above;
  }

  /** Factors the shifted matrix as LDL', which works just when the shift is below the spectrum. */
  private boolean factorsPositive(int size, double shift) {
    pivot[0] = diagonal[0] - shift;
    for (int i = 1; i < size; i++) {
      if (pivot[i - 1] <= 0) {
        return false;
      }
      pivot[i] = diagonal[i] - shift - offDiagonal[i - 1] * offDiagonal[i - 1] / pivot[i - 1];
    }
    return pivot[size - 1] > 0;
  }

  private void inverseIteration(int size) {
    double[] x = eigenvector;
    for (int i = 1; i < size; i++) {
      x[i] -= offDiagonal[i - 1] / pivot[i - 1] * x[i - 1];
    }
    double squares = 0;
    for (int i = size - 1; i >= 0; i--) {
      x[i] = (x[i] - (i + 1 < size ? offDiagonal[i] * x[i + 1] : 0)) / pivot[i];
      squares += x[i] * x[i];
    }
    double norm = Math.sqrt(squares);
    for (int i = 0; i < size; i++) {
      x[i] /= norm;
    }
  }
}
