package org.cutrank.rank.model;

import org.cutrank.support.Student;

/**
 * All that is unsure of a cost, or of the difference of two, by source.
 *
 * @param deviations in each draw of the bootstrap, which all contestants share
 * @param runError the standard error that the bootstrap cannot see; infinite for a single run
 * @param freedom the degrees of freedom of those two
 * @param timingError the standard error that the time of a run leaves
 * @param curvature the error of a straight line through two sizes, which all contestants share
 * @param gainError the standard error of carrying the gain beyond the sampled sizes
 * @param tailBelow how much lower the unknown tail may put the value
 */
@SuppressWarnings("ArrayRecordComponent")
record Uncertainty(
    double[] deviations,
    double runError,
    double freedom,
    double timingError,
    double curvature,
    double gainError,
    double tailBelow,
    double tailAbove) {

  /** Returns the uncertainty of this cost less another, without the tails. */
  Uncertainty minus(Uncertainty other) {
    double[] differences = new double[deviations.length];
    for (int draw = 0; draw < differences.length; draw++) {
      differences[draw] = deviations[draw] - other.deviations[draw];
    }
    return new Uncertainty(
        differences,
        norm(runError, other.runError),
        Math.min(freedom, other.freedom),
        norm(timingError, other.timingError),
        0,
        norm(gainError, other.gainError),
        0,
        0);
  }

  double bootstrapError() {
    return Math.sqrt(BootstrapSample.weightedSum(deviations, deviations) / BootstrapSample.COUNT);
  }

  double sizeError() {
    return norm(curvature, gainError);
  }

  /** Returns the half-width without the tail, given the part that single instances add. */
  double width(double quantile, double scatterWidth) {
    double others =
        Student.quantile(quantile, Double.POSITIVE_INFINITY) * norm(timingError, sizeError());
    return norm(
        norm(Student.quantile(quantile, freedom) * norm(bootstrapError(), runError), others),
        scatterWidth);
  }

  /** For a single run whose error is part of the scatter between sizes. */
  Uncertainty withoutUnknownRunError() {
    return Double.isFinite(runError)
        ? this
        : new Uncertainty(
            deviations, 0, freedom, timingError, curvature, gainError, tailBelow, tailAbove);
  }

  static double norm(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }
}
