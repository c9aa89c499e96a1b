package org.cutrank.present.compare;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * A ratio of times. Its interval is Student's in the logarithm, with the Welch–Satterthwaite
 * degrees of freedom and Bonferroni's correction, so that a family of intervals holds as a whole 19
 * times in 20.
 *
 * @param logVariance NaN if a time has no error
 * @param spread the sum of variance² / degrees of freedom over the parts of the variance
 * @param family the number of ratios that are judged together
 */
record Ratio(double value, double logVariance, double spread, int family) {
  private static final double TAIL = 0.025;
  private static final double NORMAL_FREEDOM = 1e6;

  /** Times that differ only by the rounding of a file's digits are the same. */
  private static final double ROUNDING = 1e-9;

  /** Returns a measurement as its ratio to the unit. A freedom of 0 takes the error as exact. */
  static Ratio measured(double value, double standardError, int freedom) {
    double variance = Math.pow(standardError / value, 2);
    return new Ratio(value, variance, freedom > 0 ? variance * variance / freedom : 0, 1);
  }

  /** Takes the ratios as independent; noise that they share is to be added afterwards. */
  static Optional<Ratio> geometricMean(List<Ratio> ratios) {
    double count = ratios.size();
    double mean = Math.exp(ratios.stream().mapToDouble(each -> Math.log(each.value)).sum() / count);
    double variance = ratios.stream().mapToDouble(Ratio::logVariance).sum() / Math.pow(count, 2);
    double spread = ratios.stream().mapToDouble(Ratio::spread).sum() / Math.pow(count, 4);
    return count == 0 ? Optional.empty() : Optional.of(new Ratio(mean, variance, spread, 1));
  }

  /** Divides by an independent ratio. */
  Ratio over(Ratio base) {
    return new Ratio(
        value / base.value, logVariance + base.logVariance, spread + base.spread, family);
  }

  Ratio over(double exact) {
    return new Ratio(value / exact, logVariance, spread, family);
  }

  /** Adds a relative standard error that was not measured here. */
  Ratio withNoise(double noise) {
    return new Ratio(value, logVariance + noise * noise, spread, family);
  }

  Ratio among(int count) {
    return new Ratio(value, logVariance, spread, count);
  }

  boolean hasInterval() {
    return !Double.isNaN(logVariance);
  }

  double low() {
    return value / Math.exp(margin());
  }

  double high() {
    return value * Math.exp(margin());
  }

  /** Returns half the interval's width, in the logarithm. */
  double margin() {
    if (!hasInterval()) {
      return Double.NaN;
    }
    double freedom = spread > 0 ? logVariance * logVariance / spread : NORMAL_FREEDOM;
    TDistribution student = new TDistribution(null, Math.min(freedom, NORMAL_FREEDOM));
    return student.inverseCumulativeProbability(1 - TAIL / family) * Math.sqrt(logVariance);
  }

  /** Without an interval nothing can be put down to noise, so any difference counts. */
  boolean differs() {
    return Math.abs(value - 1) > ROUNDING && !(Math.abs(Math.log(value)) <= margin());
  }

  boolean exceeds(double share) {
    return value > 1 + share + ROUNDING;
  }

  String verdict() {
    return verdict(differs(), hasInterval(), direction());
  }

  String direction() {
    return value > 1 ? "slower" : "faster";
  }

  static String verdict(boolean differs, boolean noiseKnown, String direction) {
    if (!differs) {
      return noiseKnown ? "within noise" : "same";
    }
    return direction + (noiseKnown ? "" : " (noise unknown)");
  }
}
