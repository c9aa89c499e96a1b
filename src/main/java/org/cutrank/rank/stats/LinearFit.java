package org.cutrank.rank.stats;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;
import org.cutrank.support.Estimate;

/**
 * The least-squares line y = intercept + slope·x.
 *
 * @param covariance that of the intercept and the slope
 * @param chiSquared NaN if some point had no error; the fit is then unweighted, and its errors come
 *     from the scatter about the line
 */
public record LinearFit(
    Estimate intercept, Estimate slope, double covariance, double chiSquared, int freedom) {
  private static final double POOR_BELOW = 0.01;

  /** Fits two or more points with distinct x, weighting each by 1/error². */
  public static LinearFit of(double[] x, List<Estimate> y) {
    if (x.length < 2 || x.length != y.size()) {
      throw new IllegalArgumentException("a line needs two or more points, each with an x and a y");
    }
    boolean weighted = y.stream().allMatch(point -> point.error() > 0);
    RealMatrix design = new Array2DRowRealMatrix(x.length, 2);
    RealVector target = new ArrayRealVector(x.length);
    for (int i = 0; i < x.length; i++) {
      double scale = weighted ? 1 / y.get(i).error() : 1;
      design.setRow(i, new double[] {scale, scale * x[i]});
      target.setEntry(i, scale * y.get(i).value());
    }
    RealMatrix solver = new QRDecomposition(design).getSolver().getInverse();
    RealVector line = solver.operate(target);
    RealVector residuals = design.operate(line).subtract(target);
    double squares = residuals.dotProduct(residuals);
    int freedom = x.length - 2;
    double scatter = freedom == 0 ? Double.NaN : squares / freedom;
    RealMatrix covariance =
        solver.multiply(solver.transpose()).scalarMultiply(weighted ? 1 : scatter);
    return new LinearFit(
        new Estimate(line.getEntry(0), Math.sqrt(covariance.getEntry(0, 0))),
        new Estimate(line.getEntry(1), Math.sqrt(covariance.getEntry(1, 1))),
        covariance.getEntry(0, 1),
        weighted ? squares : Double.NaN,
        freedom);
  }

  public Estimate at(double x) {
    double variance =
        Math.pow(intercept.error(), 2) + 2 * x * covariance + Math.pow(x * slope.error(), 2);
    return new Estimate(intercept.value() + slope.value() * x, Math.sqrt(variance));
  }

  /** Returns the chance of so large a χ² if the law holds, or NaN where it cannot be tested. */
  public double pValue() {
    return freedom == 0 ? Double.NaN : Gamma.regularizedGammaQ(freedom / 2.0, chiSquared / 2);
  }

  /** Returns whether χ² rejects the law at the 1% level. */
  public boolean isPoor() {
    return pValue() < POOR_BELOW;
  }
}
