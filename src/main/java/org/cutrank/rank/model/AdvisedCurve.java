package org.cutrank.rank.model;

import static org.cutrank.rank.model.BootstrapSample.DRAWS;
import static org.cutrank.rank.model.Uncertainty.norm;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.cutrank.rank.model.Forecast.Costs;
import org.cutrank.rank.model.Outcome.Part;
import org.cutrank.rank.stats.Anchors;
import org.cutrank.support.Student;
import org.jspecify.annotations.Nullable;

/** The default model at any size: a level of the costs, less the gains at the nearest sizes. */
final class AdvisedCurve extends BestOfKCurve {
  final Interpolation<AdvisedSample>.Basis basis;
  private final double level;
  private final double[] levelDeviations = new double[DRAWS];
  private final double curvature;

  /** Is 1, falling to 0 towards a size at which every run failed. */
  private final double solvable;

  private final Map<AdvisedCurve, List<Integer>> sharedSizes = new HashMap<>();
  final double floor;

  AdvisedCurve(Ranker ranker, Interpolation<AdvisedSample>.Basis basis) {
    super(ranker, basis);
    this.basis = basis;
    level = basis.mean(sample -> sample.level);
    Arrays.setAll(levelDeviations, draw -> basis.drawnMean(each -> each.levelDeviations[draw]));
    curvature = basis.curvature();
    floor = Math.min(basis.near.floor, basis.far.floor);
    Anchors tried = Anchors.of(ranker.runs().triedSizes(algorithm()), size);
    double way = tried.isOutside() ? 0 : tried.farWeight(Math::log);
    IntPredicate failed = sampled -> !basis.samples.containsKey(sampled);
    solvable = 1 - (failed.test(tried.near()) ? 1 - way : 0) - (failed.test(tried.far()) ? way : 0);
  }

  /** An outcome between two sizes, its costs, and the likely error of carrying the gain there. */
  private record Blend(Outcome outcome, Costs costs, double gainError) {}

  private Blend blend(double meanRuns, boolean exact, Part part) {
    Outcome small = basis.near.at(meanRuns, exact, part);
    Outcome large = basis.farWeight == 0 ? small : basis.far.at(meanRuns, exact, part);
    Outcome outcome = small.mix(large, basis.farWeight, part);
    double bend = bend(-small.cost(), -large.cost());
    double ofRuns = bend(-small.cost() - small.tailAbove(), -large.cost() - large.tailAbove());
    double scale = basis.gainScale;
    double unbent = level + scale * outcome.cost();
    double cost = outcome.finishes() == 0 ? Double.NaN : Math.max(floor, unbent - bend);
    double measured =
        Math.max(cost, level + scale * (outcome.cost() + outcome.tailAbove()) - ofRuns);
    double tailBelow = Math.min(cost - floor, scale * outcome.tailBelow());
    var costs =
        new Costs(cost, measured, measured + outcome.handicap(), tailBelow, measured - cost);
    return new Blend(outcome, costs, (Math.abs((scale - 1) * outcome.cost()) + Math.abs(bend)) / 2);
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
    double line = small + basis.farWeight * (large - small);
    double widest = (basis.farWeightInLog - basis.farWeight) * (large - small);
    double bend = small * Math.pow(large / small, basis.farWeightInLog) - line;
    return Math.max(Math.min(0, widest), Math.min(Math.max(0, widest), bend));
  }

  private double costAfter(double meanRuns) {
    return blend(meanRuns, false, Part.MEANS).costs.expected();
  }

  @Override
  public double cost(long k) {
    return costAfter((double) k);
  }

  @Override
  public double finishes(double budgetSeconds) {
    double meanRuns = meanRuns(budgetSeconds);
    double first = firstRunEnds(meanRuns);
    return first == 0 ? 0 : first * blend(meanRuns, false, Part.MEANS).outcome.finishes();
  }

  /** Returns the part of the chance of finishing that the samples do not hold. */
  private double firstRunEnds(double meanRuns) {
    return solvable * (basis.near.isTimed() ? 1 : runTime.finishes(meanRuns));
  }

  /** Returns the time's relative error. Runs with their own times are resampled with them. */
  double timeError() {
    return basis.near.isTimed() ? 0 : runTime.error();
  }

  @Override
  public double bestSeen() {
    return level - basis.gain(basis.near.gapToBestSeen(), basis.far.gapToBestSeen());
  }

  @Override
  int instances() {
    return basis.near.graphs.graphs() + (basis.farWeight == 0 ? 0 : basis.far.graphs.graphs());
  }

  @Override
  double tolerance() {
    return 1e-12 * Math.abs(level);
  }

  /** Returns the nearest sizes at which both ran on the same graphs, if there are any. */
  @Nullable Anchors sharedSizes(AdvisedCurve other) {
    List<Integer> sizes = sharedSizes.computeIfAbsent(other, this::sizesSharedWith);
    return sizes.size() > 1 || sizes.contains(size) ? Anchors.of(sizes, size) : null;
  }

  private List<Integer> sizesSharedWith(AdvisedCurve other) {
    var both = basis.samples.keySet().stream().filter(other.basis.samples::containsKey);
    return both.filter(n -> basis.at(n).graphs.equals(other.basis.at(n).graphs)).toList();
  }

  @Override
  Forecast forecast(double budgetSeconds, boolean exact) {
    double meanRuns = meanRuns(budgetSeconds);
    Blend blend = blend(meanRuns, exact, Part.DRAWS);
    Outcome outcome = blend.outcome;
    double finishes = firstRunEnds(meanRuns) * outcome.finishes();
    double[] deviations = new double[DRAWS];
    Arrays.setAll(
        deviations, draw -> levelDeviations[draw] + basis.gainScale * outcome.costDraws()[draw]);
    double runError = basis.gainScale * outcome.runError();
    double freedom = 1 / outcome.inverseFreedom();
    Uncertainty doubt =
        new Uncertainty(
            deviations, runError, freedom, timingError(meanRuns), curvature, blend.gainError);
    Costs costs = blend.costs;
    long k = Math.max(1, basis.near.isTimed() ? Math.round(outcome.k()) : (long) meanRuns);

    // The best seen is not corrected for edge counts, so within the runs it proves nothing.
    boolean below = costs.expected() + outcome.handicap() < bestSeen() - tolerance();
    boolean belowBestSeen = below && outcome.tailAbove() > tolerance();
    boolean beyondSample = outcome.overreach() > 1e-9;
    Supplier<double[]> draws = () -> draws(costs.score(), finishes, doubt);
    return new Forecast(
        this, k, finishes, costs, error(costs, doubt), beyondSample, belowBestSeen, doubt, draws);
  }

  private double timingError(double meanRuns) {
    if (timeError() == 0) {
      return 0;
    }
    double factor = Math.exp(2 * timeError());
    double cost = costAfter(meanRuns);
    double slower = costAfter(Math.max(Math.min(1, meanRuns), meanRuns / factor));
    return Math.max(Math.abs(slower - cost), Math.abs(cost - costAfter(meanRuns * factor))) / 2;
  }

  /** Counts the tail's range as four standard errors. What is unknown adds nothing. */
  private static double error(Costs costs, Uncertainty doubt) {
    double sampling = norm(doubt.bootstrapError(), known(doubt.runError()));
    double tail = (known(costs.tailBelow()) + costs.tailAbove()) / 4;
    return norm(norm(sampling, tail), norm(doubt.timingError(), doubt.sizeError()));
  }

  private double[] draws(double score, double finishes, Uncertainty doubt) {
    double widening =
        Student.quantile(0.975, doubt.freedom())
            / Student.quantile(0.975, Double.POSITIVE_INFINITY);
    double own =
        norm(widening * known(doubt.runError()), norm(doubt.timingError(), doubt.gainError()));
    boolean usual = finishes >= Regrets.MIN_FINISH_PROBABILITY;
    double[] draws = BootstrapSample.normals("own " + algorithm());
    for (int draw = 1; draw < DRAWS; draw++) {
      boolean ends = usual && draw <= finishes * BootstrapSample.COUNT + 0.5;
      double drawn = score + widening * doubt.deviations()[draw] + own * draws[draw];
      draws[draw] = ends ? drawn : Double.POSITIVE_INFINITY;
    }
    return draws;
  }

  private static double known(double width) {
    return Double.isFinite(width) ? width : 0;
  }
}
