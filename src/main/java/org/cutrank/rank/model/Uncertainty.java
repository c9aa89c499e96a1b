package org.cutrank.rank.model;

import org.apache.commons.math3.util.MathArrays;
import org.cutrank.rank.model.SizeScatter.Scatter;
import org.cutrank.support.Student;

/**
 * What is unsure of a cost besides its tail, or of the difference of two, by source.
 *
 * @param deviations in each draw of the bootstrap, which all contestants share
 * @param runError the standard error that the bootstrap cannot see; infinite for a single run
 * @param freedom the degrees of freedom of those two
 * @param timingError the standard error that the time of a run leaves
 * @param curvature the error of a straight line through two sizes, which all contestants share
 * @param gainError the standard error of carrying the gain beyond the sampled sizes
 */
@SuppressWarnings("ArrayRecordComponent")
record Uncertainty(
    double[] deviations,
    double runError,
    double freedom,
    double timingError,
    double curvature,
    double gainError) {

  /** Returns the uncertainty of this cost less another. */
  Uncertainty minus(Uncertainty other) {
    double[] differences = MathArrays.ebeSubtract(deviations, other.deviations);
    double runs = norm(runError, other.runError);
    double timing = norm(timingError, other.timingError);
    double gain = norm(gainError, other.gainError);
    return new Uncertainty(differences, runs, Math.min(freedom, other.freedom), timing, 0, gain);
  }

  double bootstrapError() {
    return Math.sqrt(BootstrapSample.weightedSum(deviations, deviations) / BootstrapSample.COUNT);
  }

  double sizeError() {
    return norm(curvature, gainError);
  }

  /** Returns the half-width, without the noise that the scatter between sizes holds. */
  double width(double quantile, Scatter scatter) {
    double sampling =
        Student.quantile(quantile, freedom) * norm(bootstrapError(), scatter.unexplained(runError));
    return norm(
        sampling,
        Student.quantile(quantile, Double.POSITIVE_INFINITY) * norm(timingError, sizeError()));
  }

  static double norm(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }
}
