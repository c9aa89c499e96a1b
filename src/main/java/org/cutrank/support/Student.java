package org.cutrank.support;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** Quantiles of Student's t, fast enough to ask for at every point of a diagram. */
public final class Student {
  private static final int EXACT_UP_TO = 30;
  private static final double AS_GOOD_AS_INFINITE = 1e6;
  private static final Map<Double, double[]> TABLES = new ConcurrentHashMap<>();

  private Student() {}

  /** Takes 1 or more degrees of freedom, which need not be whole or finite. */
  public static double quantile(double probability, double freedom) {
    // computeIfAbsent alone takes a lock where two keys share a bin.
    double[] known = TABLES.get(probability);
    double[] table = known != null ? known : TABLES.computeIfAbsent(probability, Student::table);
    int below = (int) Math.max(1, Math.min(EXACT_UP_TO, freedom));
    // The quantile is close to linear in 1/freedom.
    double next = below == EXACT_UP_TO ? 0 : 1.0 / (below + 1);
    double way = (1.0 / below - 1 / Math.max(1, freedom)) / (1.0 / below - next);
    return table[below - 1] + way * (table[below] - table[below - 1]);
  }

  private static double[] table(double probability) {
    double[] table = new double[EXACT_UP_TO + 1];
    for (int i = 0; i < table.length; i++) {
      double freedom = i == EXACT_UP_TO ? AS_GOOD_AS_INFINITE : i + 1;
      table[i] = new TDistribution(null, freedom).inverseCumulativeProbability(probability);
    }
    return table;
  }
}
