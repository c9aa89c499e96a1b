package org.cutrank.paper.estimators;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.FastMath;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;

/**
 * Tests whether the runs on each graph are Gaussian, with any mean and width of the graph's own. It
 * sums the graphs' skewness and kurtosis, whose moments under a Gaussian are known exactly, and
 * refers the sums to the approximations of D'Agostino (1970) and of Anscombe and Glynn (1983).
 *
 * <p>Rounding to whole numbers hardly moves these moments, whereas its ties make tests of the whole
 * distribution, such as Kolmogorov–Smirnov or Shapiro–Wilk, reject a true Gaussian.
 *
 * @param runs those on the graphs that could be tested
 * @param pValue the smaller of the two tests', doubled; NaN if there are too few such runs
 * @param tooNarrow whether there would be enough runs, but for their spanning too few whole numbers
 */
public record Normality(long runs, double pValue, boolean tooNarrow) {
  public static final int FEWEST_ON_A_GRAPH = 5;
  private static final int FEWEST_FOR_SKEWNESS = 8;
  private static final int FEWEST_FOR_KURTOSIS = 20;

  /**
   * In squared steps between possible cuts. Below it, rounding sets the shape. A Gaussian sample's
   * shape is independent of its variance, so choosing graphs by that biases nothing.
   */
  private static final double LEAST_VARIANCE = 0.75;

  public static Normality of(Sample sample) {
    double step = step(sample);
    MomentSums sums = new MomentSums();
    long deepRuns = 0;
    for (Histogram runs : sample.histograms()) {
      if (runs.runs() >= FEWEST_ON_A_GRAPH) {
        deepRuns += runs.runs();
        if (runs.bins() > 1 && runs.variance() >= LEAST_VARIANCE * step * step) {
          sums.add(runs, step);
        }
      }
    }
    if (sums.runs < FEWEST_FOR_SKEWNESS) {
      return new Normality(sums.runs, Double.NaN, deepRuns >= FEWEST_FOR_SKEWNESS);
    }
    double p = twoSided(sums.skewnessScore());
    if (sums.runs >= FEWEST_FOR_KURTOSIS) {
      p = Math.min(1, 2 * Math.min(p, twoSided(sums.kurtosisScore())));
    }
    return new Normality(sums.runs, p, false);
  }

  /** Returns the step between whole-number costs, which is 2 on a regular graph; 0 for others. */
  private static double step(Sample sample) {
    long step = 0;
    for (Histogram runs : sample.histograms()) {
      for (int bin = 0; bin < runs.bins(); bin++) {
        if (runs.cost(bin) != Math.rint(runs.cost(bin)) || Math.abs(runs.cost(bin)) > 0x1p53) {
          return 0;
        }
        step = ArithmeticUtils.gcd(step, (long) (runs.cost(bin) - runs.min()));
      }
    }
    // Two far-apart values alone are a split distribution, not a coarse grid.
    return (double) Math.min(step, 2);
  }

  private static double twoSided(double score) {
    return Erf.erfc(Math.abs(score) / Math.sqrt(2));
  }

  /** Each graph's moment, less its mean and weighted by its runs, and the sums' cumulants. */
  private static final class MomentSums {
    long runs;
    double skewness;
    double skewnessVariance;
    double skewnessFourth;
    double kurtosis;
    double kurtosisVariance;
    double kurtosisThird;

    void add(Histogram graph, double step) {
      runs += graph.runs();
      double n = graph.runs();
      double m2 = graph.centralMoment(2);

      double variance = n * n * 6 * (n - 2) / ((n + 1) * (n + 3));
      double beta2 =
          3 * (n * n + 27 * n - 70) * (n + 1) * (n + 3) / ((n - 2) * (n + 5) * (n + 7) * (n + 9));
      skewness += n * graph.centralMoment(3) / Math.pow(m2, 1.5);
      skewnessVariance += variance;
      skewnessFourth += (beta2 - 3) * variance * variance;

      // Sheppard's correction: rounding takes step⁴/120 from the fourth cumulant.
      double b2 = (graph.centralMoment(4) + Math.pow(step, 4) / 120) / (m2 * m2);
      variance = n * n * 24 * n * (n - 2) * (n - 3) / ((n + 1) * (n + 1) * (n + 3) * (n + 5));
      double root = Math.sqrt(6 * (n + 3) * (n + 5) / (n * (n - 2) * (n - 3)));
      double rootBeta1 = 6 * (n * n - 5 * n + 2) / ((n + 7) * (n + 9)) * root;
      kurtosis += n * (b2 - 3 * (n - 1) / (n + 1));
      kurtosisVariance += variance;
      kurtosisThird += rootBeta1 * Math.pow(variance, 1.5);
    }

    double skewnessScore() {
      double y = skewness / Math.sqrt(skewnessVariance);
      double excess = skewnessFourth / (skewnessVariance * skewnessVariance);
      if (excess < 1e-6) {
        return y;
      }
      double w2 = Math.sqrt(2 * (excess + 2)) - 1;
      return FastMath.asinh(y * Math.sqrt((w2 - 1) / 2)) / Math.sqrt(Math.log(w2) / 2);
    }

    double kurtosisScore() {
      double x = kurtosis / Math.sqrt(kurtosisVariance);
      double skew = kurtosisThird / Math.pow(kurtosisVariance, 1.5);
      double a = 6 + 8 / skew * (2 / skew + Math.sqrt(1 + 4 / (skew * skew)));
      double base = 1 + x * Math.sqrt(2 / (a - 4));
      double score = (1 - 2 / (9 * a) - Math.cbrt((1 - 2 / a) / base)) / Math.sqrt(2 / (9 * a));
      return base <= 0 ? Double.NEGATIVE_INFINITY : score;
    }
  }
}
