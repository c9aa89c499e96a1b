package org.cutrank.paper.estimators;

import java.util.Arrays;
import org.cutrank.support.Estimate;

/** How far independent values are from Gaussian: both moments are 0 for a Gaussian. */
public record Shape(Estimate skewness, Estimate excessKurtosis) {
  public static Shape of(double[] values) {
    double mean = Arrays.stream(values).average().orElse(0);
    var gaps = Arrays.stream(values).map(value -> value - mean);
    var rows = gaps.mapToObj(d -> new double[] {d, d * d, d * d * d, d * d * d * d});
    Jackknife powers = new Jackknife(rows.toList());
    return new Shape(powers.estimate(Shape::skewnessOf), powers.estimate(Shape::kurtosisOf));
  }

  /** Takes the raw moments, from the first. */
  public static double varianceOf(double[] m) {
    return m[1] - m[0] * m[0];
  }

  /** Takes the raw moments, from the first. */
  public static double skewnessOf(double[] m) {
    return (m[2] - 3 * m[1] * m[0] + 2 * Math.pow(m[0], 3)) / Math.pow(varianceOf(m), 1.5);
  }

  private static double kurtosisOf(double[] m) {
    double fourth = m[3] - 4 * m[2] * m[0] + 6 * m[1] * m[0] * m[0] - 3 * Math.pow(m[0], 4);
    return fourth / Math.pow(varianceOf(m), 2) - 3;
  }
}
