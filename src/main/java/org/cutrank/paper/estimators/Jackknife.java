package org.cutrank.paper.estimators;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cutrank.support.Estimate;

/**
 * Estimates a smooth function of averages over graphs by leaving out one graph at a time. That
 * gives the standard error and removes the bias of order 1/graphs, with no random numbers
 * (Quenouille 1956; Tukey 1958).
 */
public final class Jackknife {
  /** Stands for a quantity on which the data are silent. */
  public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

  /** With fewer graphs, the error is itself too uncertain to judge by. */
  public static final int FEWEST = 8;

  private final List<double[]> rows;
  private final List<Double> weights;

  /** Takes a row of numbers for each graph. */
  public Jackknife(List<double[]> rows) {
    this(rows, Collections.nCopies(rows.size(), 1.0));
  }

  /** The weights must not depend on the numbers. */
  public Jackknife(List<double[]> rows, List<Double> weights) {
    this.rows = rows;
    this.weights = weights;
  }

  /** The function receives the averages of the columns. */
  public Estimate estimate(ToDoubleFunction<double[]> function) {
    int count = rows.size();
    if (count < FEWEST) {
      return UNKNOWN;
    }
    double total = weights.stream().mapToDouble(Double::doubleValue).sum();
    double[] means = new double[rows.get(0).length];
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < means.length; column++) {
        means[column] += weights.get(row) * rows.get(row)[column] / total;
      }
    }
    double whole = function.applyAsDouble(means);
    double[] others = new double[means.length];
    double shifts = 0;
    double squares = 0;
    for (int row = 0; row < count; row++) {
      double share = weights.get(row) / (total - weights.get(row));
      for (int column = 0; column < means.length; column++) {
        others[column] = means[column] + share * (means[column] - rows.get(row)[column]);
      }
      double shift = function.applyAsDouble(others) - whole;
      shifts += shift;
      squares += shift * shift;
    }
    double scale = (count - 1.0) / count;
    double scatter = Math.max(0, squares - shifts * shifts / count);
    double value = whole - scale * shifts;
    return Double.isFinite(value) ? new Estimate(value, Math.sqrt(scale * scatter)) : UNKNOWN;
  }
}
