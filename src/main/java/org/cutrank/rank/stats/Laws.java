package org.cutrank.rank.stats;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutrank.support.Estimate;

/** The paper's laws in N, fitted. Each is empty where fewer than two sizes have data. */
public final class Laws {
  private Laws() {}

  /** Fits mean/N = A + B/N: A is the intercept and B the slope. */
  public static Optional<LinearFit> mean(Runs runs, String algorithm) {
    return perVertex(
        runs.samples(algorithm),
        sample -> Estimators.mean(sample, runs.expectedEdges(sample.size())));
  }

  /** Fits σ²_Y/N = A + B/N. */
  public static Optional<LinearFit> withinVariance(Runs runs, String algorithm) {
    return perVertex(runs.samples(algorithm), Estimators::withinVariance);
  }

  /** Fits ln(seconds) = intercept + slope·ln N, so the slope is the exponent. */
  public static Optional<LinearFit> time(TimeCurve curve) {
    return fit(
        curve.sizes().stream().mapToDouble(Math::log).toArray(),
        curve.seconds().stream().map(Estimate::log).toList());
  }

  private static Optional<LinearFit> perVertex(
      List<Sample> samples, Function<Sample, Estimate> estimator) {
    List<Sample> known =
        samples.stream().filter(sample -> !Double.isNaN(estimator.apply(sample).value())).toList();
    return fit(
        known.stream().mapToDouble(sample -> 1.0 / sample.size()).toArray(),
        known.stream().map(sample -> estimator.apply(sample).times(1.0 / sample.size())).toList());
  }

  private static Optional<LinearFit> fit(double[] x, List<Estimate> y) {
    return x.length < 2 ? Optional.empty() : Optional.of(LinearFit.of(x, y));
  }
}
