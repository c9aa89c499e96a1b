package org.cutrank.rank.model;

import static java.util.Objects.requireNonNull;
import static org.cutrank.rank.model.BootstrapSample.DRAWS;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import org.cutrank.rank.model.Interpolation.Term;
import org.cutrank.rank.model.Outcome.Part;
import org.cutrank.rank.stats.Anchors;
import org.cutrank.support.Student;

/** The default model at any size: a level of the costs, less the gains at the nearest sizes. */
final class AdvisedCurve extends BestOfKCurve {
  private final NavigableMap<Integer, AdvisedSample> samples;
  private final AdvisedSample near;
  private final AdvisedSample far;
  private final double farWeight;
  private final double farWeightInLog;

  /** Is 1 within the sampled sizes. */
  private final double gainScale;

  private final double level;
  private final double[] levelDeviations = new double[DRAWS];
  private final double curvature;
  private final double solvable;
  final double floor;

  /** Takes, as {@code solvable}, a factor for nearby sizes at which every run failed. */
  AdvisedCurve(Basis<AdvisedSample> basis, double solvable) {
    super(basis);
    this.samples = basis.samples();
    int size = basis.size();
    this.solvable = solvable;
    List<Term<AdvisedSample>> gainTerms = basis.gainTerms();
    near = gainTerms.get(0).sample();
    far = gainTerms.get(gainTerms.size() - 1).sample();
    farWeight = gainTerms.size() == 1 ? 0 : gainTerms.get(1).weight();
    farWeightInLog =
        farWeight == 0 ? 0 : Anchors.of(List.copyOf(samples.keySet()), size).farWeight(Math::log);
    gainScale = gainTerms.size() == 1 ? gainTerms.get(0).weight() : 1;
    List<Term<AdvisedSample>> levelTerms = basis.meanTerms();
    level = Term.sum(levelTerms, sample -> sample.level);
    for (Term<AdvisedSample> term : levelTerms) {
      Arrays.setAll(
          levelDeviations,
          draw -> levelDeviations[draw] + term.weight() * term.sample().levelDeviations[draw]);
    }
    curvature = basis.across().curvature(samples, size);
    floor = Math.min(near.floor(), far.floor());
  }

  /**
   * An outcome between two sizes, with its costs and the likely error of carrying the gain there.
   */
  private record Blend(Outcome outcome, double cost, double measured, double gainError) {}

  private Blend blend(double meanRuns, boolean exact, Part part) {
    Outcome small = near.at(meanRuns, exact, part);
    Outcome large = farWeight == 0 ? small : far.at(meanRuns, exact, part);
    Outcome outcome = small.mix(large, farWeight, part);
    double bend = bend(-small.cost(), -large.cost());
    double measuredBend =
        bend(-small.cost() - small.tailAbove(), -large.cost() - large.tailAbove());
    double cost = Math.max(floor, level + gainScale * outcome.cost() - bend);
    double measured = level + gainScale * (outcome.cost() + outcome.tailAbove()) - measuredBend;
    return new Blend(
        outcome,
        outcome.finishes() == 0 ? Double.NaN : cost,
        Math.max(cost, measured),
        (Math.abs((gainScale - 1) * outcome.cost()) + Math.abs(bend)) / 2);
  }

  /**
   * Returns how far a power law through two gains lies above their line. A Gaussian's gain grows as
   * √N, and one that ends at a floor as N. It is kept between the lines in N and in ln N, which
   * bound it as a gain nears 0.
   */
  private double bend(double small, double large) {
    if (!(small > 0 && large > 0)) {
      return 0;
    }
    double line = small + farWeight * (large - small);
    double widest = (farWeightInLog - farWeight) * (large - small);
    double bend = small * Math.pow(large / small, farWeightInLog) - line;
    return Math.max(Math.min(0, widest), Math.min(Math.max(0, widest), bend));
  }

  private Blend means(double meanRuns) {
    return blend(meanRuns, false, Part.MEANS);
  }

  @Override
  public double cost(long k) {
    return means((double) k).cost;
  }

  @Override
  public double finishes(double budgetSeconds) {
    double meanRuns = meanRuns(budgetSeconds);
    return firstRunEnds(meanRuns) == 0
        ? 0
        : firstRunEnds(meanRuns) * means(meanRuns).outcome.finishes();
  }

  /** Returns the part of the chance of finishing that the samples do not hold. */
  private double firstRunEnds(double meanRuns) {
    return solvable * (near.isTimed() ? 1 : runTime.finishes(meanRuns));
  }

  /**
   * Returns the relative error of the time. Runs with times of their own are resampled with them.
   */
  double timeError() {
    return near.isTimed() ? 0 : runTime.error();
  }

  @Override
  public double bestSeen() {
    return level
        - gainScale * ((1 - farWeight) * near.gapToBestSeen() + farWeight * far.gapToBestSeen());
  }

  @Override
  double tolerance() {
    return 1e-12 * Math.abs(level);
  }

  @Override
  int instances() {
    return near.graphs.graphs() + (farWeight == 0 ? 0 : far.graphs.graphs());
  }

  /** Returns the sizes at which both ran on the same graphs. */
  List<Integer> sizesSharedWith(AdvisedCurve other) {
    List<Integer> both = samples.keySet().stream().filter(other.samples::containsKey).toList();
    return both.stream().filter(n -> at(n).graphs.equals(other.at(n).graphs)).toList();
  }

  AdvisedSample at(int sampledSize) {
    return requireNonNull(samples.get(sampledSize));
  }

  @Override
  Forecast forecast(double budgetSeconds, boolean exact) {
    double meanRuns = meanRuns(budgetSeconds);
    Blend blend = blend(meanRuns, exact, Part.DRAWS);
    Outcome outcome = blend.outcome;
    double finishes = firstRunEnds(meanRuns) * outcome.finishes();
    double[] deviations = new double[DRAWS];
    Arrays.setAll(
        deviations, draw -> levelDeviations[draw] + gainScale * outcome.costDraws()[draw]);
    Uncertainty uncertainty =
        new Uncertainty(
            deviations,
            gainScale * outcome.runError(),
            1 / outcome.inverseFreedom(),
            timingError(meanRuns),
            curvature,
            blend.gainError,
            Math.min(blend.cost - floor, gainScale * outcome.tailBelow()),
            blend.measured - blend.cost);
    long k = Math.max(1, near.isTimed() ? Math.round(outcome.k()) : (long) meanRuns);
    double score = blend.measured + outcome.handicap();
    // The best seen is not corrected for edge counts, so within the runs it proves nothing.
    boolean belowBestSeen =
        outcome.tailAbove() > tolerance()
            && blend.cost + outcome.handicap() < bestSeen() - tolerance();
    return new Forecast(
        this,
        k,
        finishes,
        blend.cost,
        blend.measured,
        score,
        error(uncertainty),
        outcome.overreach() > 1e-9,
        belowBestSeen,
        uncertainty,
        () -> draws(score, finishes, uncertainty));
  }

  private double timingError(double meanRuns) {
    if (timeError() == 0) {
      return 0;
    }
    double factor = Math.exp(2 * timeError());
    double cost = means(meanRuns).cost;
    double slower = means(Math.max(Math.min(1, meanRuns), meanRuns / factor)).cost;
    return Math.max(Math.abs(slower - cost), Math.abs(cost - means(meanRuns * factor).cost)) / 2;
  }

  /** Counts the tail's range as four standard errors. What is unknown adds nothing. */
  private static double error(Uncertainty uncertainty) {
    double sampling = Uncertainty.norm(uncertainty.bootstrapError(), known(uncertainty.runError()));
    double tail = (known(uncertainty.tailBelow()) + uncertainty.tailAbove()) / 4;
    return Uncertainty.norm(
        Uncertainty.norm(sampling, tail),
        Uncertainty.norm(uncertainty.timingError(), uncertainty.sizeError()));
  }

  private double[] draws(double score, double finishes, Uncertainty uncertainty) {
    double widening =
        Student.quantile(0.975, uncertainty.freedom())
            / Student.quantile(0.975, Double.POSITIVE_INFINITY);
    double own =
        Uncertainty.norm(
            widening * known(uncertainty.runError()),
            Uncertainty.norm(uncertainty.timingError(), uncertainty.gainError()));
    double[] draws = BootstrapSample.normals("own " + algorithm());
    for (int draw = 1; draw < DRAWS; draw++) {
      boolean ends =
          finishes >= Regrets.MIN_FINISH_PROBABILITY
              && draw <= finishes * BootstrapSample.COUNT + 0.5;
      draws[draw] =
          ends
              ? score + widening * uncertainty.deviations()[draw] + own * draws[draw]
              : Double.POSITIVE_INFINITY;
    }
    return draws;
  }

  private static double known(double width) {
    return Double.isFinite(width) ? width : 0;
  }
}
