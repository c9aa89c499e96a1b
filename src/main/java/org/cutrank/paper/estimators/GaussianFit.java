package org.cutrank.paper.estimators;

import org.cutrank.rank.stats.Estimators;
import org.cutrank.rank.stats.Histogram;
import org.cutrank.rank.stats.Sample;
import org.cutrank.support.Estimate;

/**
 * The paper's Gaussian for one algorithm's runs at one size, and how well it fits. μ is over graphs
 * and runs, σ_Y² is the mean variance within a graph, and the skewness is mean ⟨Y³⟩/σ_Y³.
 */
public record GaussianFit(
    Sample sample, Estimate mean, Estimate sigma, Estimate skewness, Normality normality) {
  private static final double LEVEL = 0.01;

  /** The jackknife holds a row for each graph. */
  private static final int MOST_JACKKNIFED = 100_000;

  /** Takes the ensemble's mean edge count, or NaN. With one graph, the errors are of its runs. */
  public static GaussianFit of(Sample sample, double expectedEdges) {
    Estimate mean = Estimators.mean(sample, expectedEdges);
    Estimate sigma = Estimators.withinVariance(sample).sqrt();
    if (sample.graphs() == 1) {
      mean = new Estimate(mean.value(), sigma.value() / Math.sqrt((double) sample.runs()));
      sigma = new Estimate(sigma.value(), sigma.value() / Math.sqrt(2.0 * (sample.runs() - 1)));
    }
    boolean tooMany = sample.graphs() > MOST_JACKKNIFED;
    Estimate skewness = tooMany ? Jackknife.UNKNOWN : CutMoments.of(sample, Double.NaN).skewness();
    skewness = Double.isNaN(skewness.value()) ? pooledSkewness(sample) : skewness;
    return new GaussianFit(sample, mean, sigma, skewness, Normality.of(sample));
  }

  /** For too few graphs to jackknife, or too many. The error is that which a Gaussian has. */
  private static Estimate pooledSkewness(Sample sample) {
    double weights = 0;
    double second = 0;
    double third = 0;
    for (Histogram runs : sample.histograms()) {
      double n = runs.runs();
      if (n >= 3) {
        double weight = (n - 1) * (n - 2) / n;
        weights += weight;
        second += weight * runs.variance();
        third += n * runs.centralMoment(3);
      }
    }
    double skewness = third / weights / Math.pow(second / weights, 1.5);
    Estimate estimate = new Estimate(skewness, Math.sqrt(6 / weights));
    return Double.isFinite(skewness) ? estimate : Jackknife.UNKNOWN;
  }

  /** Says in a word or two what the test found at the 1% level, or why there was none. */
  public String outcome() {
    if (sigma.value() == 0) {
      return "no spread";
    } else if (Double.isNaN(normality.pValue())) {
      return normality.tooNarrow() ? "too narrow" : "too few runs";
    }
    return normality.pValue() < LEVEL ? "rejected" : "not rejected";
  }
}
