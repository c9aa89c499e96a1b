package org.cutrank.rank.model;

import java.util.function.DoubleUnaryOperator;

/** A function of x ≥ 1, tabulated in even steps of ln x and far enough for any number of runs. */
final class LogTable {
  static final double STEP = 0.25;
  private static final int STEPS = 168;

  private final double[] values = new double[STEPS + 1];

  /** Asks for the values in ascending order. */
  LogTable(DoubleUnaryOperator function) {
    for (int i = 0; i <= STEPS; i++) {
      values[i] = function.applyAsDouble(Math.exp(i * STEP));
    }
  }

  double at(double x) {
    double position = Math.min(STEPS - 1, Math.max(0, Math.log(x) / STEP));
    int i = (int) position;
    return values[i] + (position - i) * (values[i + 1] - values[i]);
  }
}
