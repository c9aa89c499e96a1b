package org.cutrank.rank.model;

import static org.cutrank.rank.model.BootstrapSample.DRAWS;

import java.util.Arrays;
import java.util.List;
import org.cutrank.rank.model.AdvisedSample.Detail;
import org.cutrank.rank.model.Interpolation.Term;
import org.cutrank.support.Student;
import org.jspecify.annotations.Nullable;

/** The default model at any size: a level of the costs, less the gains at the nearest sizes. */
final class AdvisedCurve extends BestOfKCurve {
  private final List<Term<AdvisedSample>> levelTerms;
  private final AdvisedSample near;
  private final AdvisedSample far;
  private final double farWeight;

  /** Is 1 within the sampled sizes. */
  private final double gainScale;

  private final double level;
  private final double curvature;
  private final double solvable;
  private final double floor;
  private double @Nullable [] levelDeviations;
  private double @Nullable [][] noise;

  /** Takes, as {@code solvable}, a factor for nearby sizes at which every run failed. */
  AdvisedCurve(
      String algorithm,
      RunTime runTime,
      boolean extrapolated,
      List<Term<AdvisedSample>> levelTerms,
      List<Term<AdvisedSample>> gainTerms,
      double curvature,
      double solvable) {
    super(algorithm, runTime, extrapolated);
    this.levelTerms = levelTerms;
    this.curvature = curvature;
    this.solvable = solvable;
    near = gainTerms.get(0).sample();
    far = gainTerms.get(gainTerms.size() - 1).sample();
    farWeight = gainTerms.size() == 1 ? 0 : gainTerms.get(1).weight();
    gainScale = gainTerms.size() == 1 ? gainTerms.get(0).weight() : 1;
    level = Term.sum(levelTerms, AdvisedSample::level);
    floor = Math.min(near.floor(), far.floor());
  }

  private Outcome outcome(double meanRuns, Detail detail) {
    if (firstRunEnds(meanRuns) == 0) {
      return Outcome.UNFINISHED;
    }
    Outcome outcome = near.at(meanRuns, detail);
    return farWeight == 0
        ? outcome
        : outcome.mix(far.at(meanRuns, detail), farWeight, detail != Detail.COST_ONLY);
  }

  private double cost(Outcome outcome) {
    return outcome.finishes() == 0
        ? Double.NaN
        : Math.max(floor, level + gainScale * outcome.cost());
  }

  @Override
  public double cost(long k) {
    return costAt(k * seconds());
  }

  @Override
  double costAt(double budgetSeconds) {
    return cost(outcome(meanRuns(budgetSeconds), Detail.COST_ONLY));
  }

  @Override
  public double finishes(double budgetSeconds) {
    double meanRuns = meanRuns(budgetSeconds);
    return firstRunEnds(meanRuns) * outcome(meanRuns, Detail.COST_ONLY).finishes();
  }

  /** Returns the part of the chance of finishing that the samples do not hold. */
  private double firstRunEnds(double meanRuns) {
    return solvable * (near.isTimed() ? 1 : runTime.finishes(meanRuns));
  }

  @Override
  double score(double budgetSeconds) {
    double meanRuns = meanRuns(budgetSeconds);
    double ends = firstRunEnds(meanRuns);
    Outcome outcome =
        ends < Ranking.USUALLY ? Outcome.UNFINISHED : outcome(meanRuns, Detail.COST_ONLY);
    return ends * outcome.finishes() < Ranking.USUALLY
        ? Double.POSITIVE_INFINITY
        : cost(outcome) + outcome.handicap();
  }

  @Override
  public double error(long k) {
    return forecast(k * seconds(), false).error();
  }

  @Override
  public double bestSeen() {
    return level
        - gainScale * ((1 - farWeight) * near.gapToBestSeen() + farWeight * far.gapToBestSeen());
  }

  @Override
  public boolean isBeyondSample(long k) {
    return isBeyondSample(outcome((double) k, Detail.COST_ONLY));
  }

  private static boolean isBeyondSample(Outcome outcome) {
    return outcome.overreach() > 1e-9;
  }

  @Override
  public boolean isBelowBestSeen(long k) {
    return isBelowBestSeen(outcome((double) k, Detail.COST_ONLY));
  }

  /** The best seen is not corrected for edge counts, so within the runs it proves nothing. */
  private boolean isBelowBestSeen(Outcome outcome) {
    return outcome.tailAbove() > tolerance()
        && cost(outcome) + outcome.handicap() < bestSeen() - tolerance();
  }

  @Override
  double tolerance() {
    return 1e-12 * Math.abs(level);
  }

  @Override
  int instances() {
    return near.instances() + (farWeight == 0 ? 0 : far.instances());
  }

  double floor() {
    return floor;
  }

  @Override
  Forecast forecast(double budgetSeconds, boolean exact) {
    double meanRuns = meanRuns(budgetSeconds);
    Outcome outcome = outcome(meanRuns, exact ? Detail.EXACT : Detail.GRID);
    double finishes = firstRunEnds(meanRuns) * outcome.finishes();
    double cost = cost(outcome);
    double[] deviations = levelDeviations().clone();
    for (int draw = 0; draw < DRAWS; draw++) {
      deviations[draw] += gainScale * outcome.costDraws()[draw];
    }
    Uncertainty uncertainty =
        new Uncertainty(
            deviations,
            gainScale * outcome.runError(),
            1 / outcome.inverseFreedom(),
            timingError(meanRuns),
            curvature,
            Math.abs((gainScale - 1) * outcome.cost()) / 2,
            Math.min(cost - floor, gainScale * outcome.tailBelow()),
            gainScale * outcome.tailAbove());
    long k = Math.max(1, near.isTimed() ? Math.round(outcome.k()) : (long) meanRuns);
    double score = cost + outcome.handicap();
    Uncertainty ofScore = uncertainty.plus(outcome.handicapDraws());
    return new Forecast(
        this,
        k,
        finishes,
        cost,
        score,
        error(uncertainty),
        isBeyondSample(outcome),
        isBelowBestSeen(outcome),
        uncertainty,
        ofScore,
        draws(score, finishes, ofScore));
  }

  /** Runs with times of their own are resampled with them, so they need none. */
  private double timingError(double meanRuns) {
    if (near.isTimed() || runTime.error() == 0) {
      return 0;
    }
    double factor = Math.exp(2 * runTime.error());
    double cost = cost(outcome(meanRuns, Detail.COST_ONLY));
    double slower =
        cost(outcome(Math.max(Math.min(1, meanRuns), meanRuns / factor), Detail.COST_ONLY));
    double faster = cost(outcome(meanRuns * factor, Detail.COST_ONLY));
    return Math.max(Math.abs(slower - cost), Math.abs(cost - faster)) / 2;
  }

  /** Counts the tail's range as four standard errors. What is unknown adds nothing. */
  private static double error(Uncertainty uncertainty) {
    double sampling = Math.max(uncertainty.bootstrapError(), known(uncertainty.runError()));
    double tail = (known(uncertainty.tailBelow()) + uncertainty.tailAbove()) / 4;
    return Uncertainty.norm(
        Uncertainty.norm(sampling, tail),
        Uncertainty.norm(uncertainty.timingError(), uncertainty.sizeError()));
  }

  private double[] draws(double score, double finishes, Uncertainty uncertainty) {
    if (noise == null) {
      noise =
          new double[][] {
            BootstrapSample.normals("own " + algorithm()),
            BootstrapSample.normals("tail " + algorithm())
          };
    }
    double widening =
        Student.quantile(0.975, uncertainty.freedom())
            / Student.quantile(0.975, Double.POSITIVE_INFINITY);
    double own =
        Uncertainty.norm(
            widening * known(uncertainty.runError()),
            Uncertainty.norm(uncertainty.timingError(), uncertainty.gainError()));
    double below = known(uncertainty.tailBelow()) / 2;
    double[] draws = new double[DRAWS];
    for (int draw = 1; draw < DRAWS; draw++) {
      double tail = noise[1][draw] * (noise[1][draw] < 0 ? below : uncertainty.tailAbove() / 2);
      boolean ends =
          finishes >= Ranking.RELIABLY
              || (finishes >= Ranking.USUALLY && draw <= finishes * BootstrapSample.COUNT);
      draws[draw] =
          ends
              ? score + widening * uncertainty.deviations()[draw] + own * noise[0][draw] + tail
              : Double.POSITIVE_INFINITY;
    }
    return draws;
  }

  private static double known(double width) {
    return Double.isFinite(width) ? width : 0;
  }

  private double[] levelDeviations() {
    if (levelDeviations == null) {
      double[] sums = new double[DRAWS];
      for (Term<AdvisedSample> term : levelTerms) {
        Arrays.setAll(
            sums, draw -> sums[draw] + term.weight() * term.sample().levelDeviation(draw));
      }
      levelDeviations = sums;
    }
    return levelDeviations;
  }
}
