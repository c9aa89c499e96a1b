package org.cutrank.stats;

import org.apache.commons.math3.special.Erf;

/** e(k), the expected maximum of k standard normal variables. */
public final class NormalMaximum {
  // The trapezoid rule converges geometrically on this smooth integrand: nine digits at any k.
  private static final double STEP = 0.05;
  private static final double FROM = -8;
  private static final int POINTS = 420;
  private static final double NEGLIGIBLE_LOG = -36;
  private static final double[] LOG_CDF = new double[POINTS];
  private static final double[] WEIGHT = new double[POINTS];

  static {
    for (int i = 0; i < POINTS; i++) {
      double x = FROM + STEP * i;
      double tail = Erf.erfc(Math.abs(x) / Math.sqrt(2)) / 2;
      LOG_CDF[i] = x < 0 ? Math.log(tail) : Math.log1p(-tail);
      WEIGHT[i] = STEP * x * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }
  }

  private NormalMaximum() {}

  /** Returns ∫ x·k·φ(x)·Φ(x)^(k−1) dx, for k of 1 or more. */
  public static double expected(long k) {
    if (k == 1) {
      return 0;
    }
    double sum = 0;
    for (int i = POINTS - 1; i >= 0; i--) {
      double log = (k - 1) * LOG_CDF[i];
      if (log < NEGLIGIBLE_LOG) {
        break;
      }
      sum += WEIGHT[i] * (log > -1e-9 ? 1 + log : Math.exp(log));
    }
    return k * sum;
  }
}
