package org.cutrank.rank.model;

import static org.cutrank.rank.model.BootstrapSample.DRAWS;
import static org.cutrank.rank.model.BootstrapSample.KNOTS;

import java.util.Arrays;
import java.util.List;
import org.cutrank.rank.model.Interpolation.Term;
import org.jspecify.annotations.Nullable;

/** One of the two models of Schreiber and Martin (1999), in which every run takes the mean time. */
final class PaperCurve extends BestOfKCurve {
  private final Model model;
  private final List<Term<PaperSample>> meanTerms;
  private final List<Term<PaperSample>> gainTerms;
  private final double mean;
  private final double gapToBestSeen;
  private final long reach;
  private @Nullable Resampled resampled;

  PaperCurve(
      String algorithm,
      Model model,
      RunTime runTime,
      boolean extrapolated,
      List<Term<PaperSample>> meanTerms,
      List<Term<PaperSample>> gainTerms) {
    super(algorithm, runTime, extrapolated);
    this.model = model;
    this.meanTerms = meanTerms;
    this.gainTerms = gainTerms;
    mean = Term.sum(meanTerms, PaperSample::mean);
    gapToBestSeen = Term.sum(gainTerms, PaperSample::gapToBestSeen);
    reach = gainTerms.stream().mapToLong(term -> term.sample().reach()).min().orElseThrow();
  }

  @Override
  public double cost(long k) {
    return mean - gain(k);
  }

  private double gain(long k) {
    double near = gainTerms.get(0).sample().gain(model, k);
    return blend(near, gainTerms.size() == 1 ? near : gainTerms.get(1).sample().gain(model, k));
  }

  /** Between sizes the paper's model takes σ²_Y, not σ_Y, as linear. */
  private double blend(double near, double far) {
    if (gainTerms.size() == 1) {
      return gainTerms.get(0).weight() * near;
    }
    double way = gainTerms.get(1).weight();
    return model == Model.GAUSSIAN
        ? Math.sqrt((1 - way) * near * near + way * far * far)
        : (1 - way) * near + way * far;
  }

  @Override
  public double finishes(double budgetSeconds) {
    return runsIn(budgetSeconds) == 0 ? 0 : 1;
  }

  @Override
  public double bestSeen() {
    return mean - gapToBestSeen;
  }

  @Override
  double tolerance() {
    return 1e-14 * Math.abs(mean) + 1e-10 * gapToBestSeen;
  }

  @Override
  int instances() {
    return gainTerms.stream().mapToInt(term -> term.sample().graphs().graphs()).sum();
  }

  private double error(long k) {
    double squares = 0;
    for (int draw = 1; draw < DRAWS; draw++) {
      squares += Math.pow(resampled().cost(draw, k) - resampled().cost(0, k), 2);
    }
    return Math.sqrt(squares / BootstrapSample.COUNT);
  }

  @Override
  Forecast forecast(double budgetSeconds, boolean exact) {
    long k = runsIn(budgetSeconds);
    double cost = cost(k);
    // The table is coarse in k, so it gives only each draw's distance from the exact cost.
    double offset = cost - resampled().cost(0, k);
    double[] draws = new double[DRAWS];
    double[] deviations = new double[DRAWS];
    for (int draw = 0; draw < DRAWS; draw++) {
      long drawnK = (long) (budgetSeconds * resampled().runsPerSecond[draw]);
      draws[draw] =
          drawnK == 0 ? Double.POSITIVE_INFINITY : offset + resampled().cost(draw, drawnK);
      deviations[draw] = drawnK == 0 ? 0 : draws[draw] - cost;
    }
    double freedom =
        gainTerms.stream().mapToInt(term -> term.sample().freedom()).min().orElseThrow();
    Uncertainty uncertainty =
        new Uncertainty(
            deviations, freedom == 0 ? Double.POSITIVE_INFINITY : 0, freedom, 0, 0, 0, 0, 0);
    return new Forecast(
        this,
        k,
        1,
        cost,
        cost(Math.min(k, reach)),
        cost,
        error(k),
        k > reach,
        gain(k) > gapToBestSeen + tolerance(),
        uncertainty,
        () -> draws);
  }

  private Resampled resampled() {
    if (resampled == null) {
      resampled = new Resampled();
    }
    return resampled;
  }

  /** The curve in every draw of the bootstrap, at k = 1, 2, 4, … */
  private final class Resampled {
    final double[] runsPerSecond =
        Arrays.stream(BootstrapSample.normals("time " + algorithm()))
            .map(normal -> (1 + ROUNDING) * Math.exp(runTime.error() * normal) / seconds())
            .toArray();
    private final double[][] costs = new double[KNOTS][DRAWS];

    Resampled() {
      double[] means = new double[DRAWS];
      for (Term<PaperSample> term : meanTerms) {
        double[] drawn = term.sample().meanDraws();
        Arrays.setAll(means, draw -> means[draw] + term.weight() * drawn[draw]);
      }
      double[][] near = gainTerms.get(0).sample().gainDraws(model);
      double[][] far = gainTerms.get(gainTerms.size() - 1).sample().gainDraws(model);
      for (int draw = 0; draw < DRAWS; draw++) {
        for (int knot = 0; knot < KNOTS; knot++) {
          costs[knot][draw] = means[draw] - blend(near[draw][knot], far[draw][knot]);
        }
      }
    }

    double cost(int draw, long k) {
      int knot = 63 - Long.numberOfLeadingZeros(k);
      if (knot >= KNOTS - 1) {
        return costs[KNOTS - 1][draw];
      }
      double way = (double) k / (1 << knot) - 1;
      return costs[knot][draw] + way * (costs[knot + 1][draw] - costs[knot][draw]);
    }
  }
}
