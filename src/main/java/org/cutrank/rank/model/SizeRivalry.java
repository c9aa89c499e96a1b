package org.cutrank.rank.model;

import static org.cutrank.rank.model.Difference.QUANTILE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cutrank.rank.model.Outcome.Part;
import org.cutrank.rank.model.SizeScatter.Scatter;
import org.cutrank.rank.stats.Anchors;

/** Compares the contestants at one size and time, two at a time. */
final class SizeRivalry implements Regrets.Rivalry {
  /** In standard errors of each one's time, which together make {@link Difference#QUANTILE}. */
  private static final double TIME_SHIFT = 1.65;

  private final List<Forecast> forecasts;
  private final double budgetSeconds;
  private final boolean exact;
  private final Map<Shifted, Outcome> outcomes = new HashMap<>();

  /** A contestant's runs at a sampled size, with its time off by so many standard errors. */
  private record Shifted(int contestant, int size, double shift) {}

  SizeRivalry(List<Forecast> forecasts, double budgetSeconds, boolean exact) {

    this.forecasts = forecasts;
    this.budgetSeconds = budgetSeconds;
    this.exact = exact;
  }

  @Override
  public double finishes(int own, int rival) {
    return forecasts.get(own).finishes();
  }

  @Override
  public double upperLimit(int own, int rival) {
    return difference(own, rival, TIME_SHIFT).upper();
  }

  /** Returns the difference as a share of the rival's cost, if the timings were exact. */
  Difference asTimed(int own, int rival) {
    return difference(own, rival, 0);
  }

  /** Returns whether any comparison so far took a floor that is only assumed. */
  boolean assumesFloor() {
    return outcomes.entrySet().stream()
        .anyMatch(each -> each.getKey().shift >= 0 && each.getValue().assumed() > 0);
  }

  private Difference difference(int own, int rival, double shift) {
    Forecast ours = forecasts.get(own);
    Forecast theirs = forecasts.get(rival);
    Anchors anchors =
        ours.curve() instanceof AdvisedCurve curve
            ? curve.sharedSizes((AdvisedCurve) theirs.curve())
            : null;
    Difference gap =
        anchors == null ? byModel(ours, theirs) : betweenSizes(own, rival, anchors, shift);
    double reliance = Math.max(ours.curve().reliance, theirs.curve().reliance);
    if (reliance == 0) {
      return gap;
    }
    Scatter scatter = ours.curve().ranker.scatter.ofLead(ours.algorithm(), theirs.algorithm());
    double width = reliance * scatter.width(QUANTILE);
    double noise = Uncertainty.norm(scatter.unexplained(gap.noise()), width);
    return new Difference(gap.measured(), gap.tail(), noise, gap.instances());
  }

  /** For the paper's models, which are taken as true, and for contestants that share no graphs. */
  private static Difference byModel(Forecast ours, Forecast theirs) {
    double tail = theirs.costs().tailAbove() + theirs.costs().tailBelow();
    double noise = ours.uncertainty().minus(theirs.uncertainty()).width(QUANTILE, Scatter.NONE);
    return new Difference(ours.score() - theirs.score(), tail, noise, ours.curve().instances())
        .over(theirs.score());
  }

  /**
   * A relative difference may follow 1/N, as the paper's means do, or 1/√N, as its gains do, or ln
   * N. The worst of these is taken. Beyond the sizes it may also stay as it is.
   */
  private Difference betweenSizes(int own, int rival, Anchors anchors, double shift) {
    Difference near = atSampledSize(own, rival, anchors.near(), shift);
    if (anchors.isExact()) {
      return near;
    }
    Difference far = atSampledSize(own, rival, anchors.far(), shift);
    Difference inLog = near.towards(far, anchors.farWeight(Math::log));
    Difference other =
        anchors.isOutside() ? near : near.towards(far, anchors.farWeight(n -> 1 / n));
    return inLog.upper() > other.upper() ? inLog : other;
  }

  /** Takes the tier with the lowest limit, so each is held to a stricter level (Bonferroni). */
  private Difference atSampledSize(int own, int rival, int size, double shift) {
    List<RunEvidence> ours = outcome(own, size, -shift).evidence();
    List<RunEvidence> theirs = outcome(rival, size, shift).evidence();
    Difference lowest = Difference.UNKNOWN;
    for (int tier = 0; tier < Math.min(ours.size(), theirs.size()); tier++) {
      double quantile = 1 - (1 - QUANTILE) / ours.size();
      Difference next =
          Difference.paired(ours.get(tier), theirs.get(tier), quantile)
              .over(theirs.get(tier).scale());
      lowest = tier == 0 || next.upper() < lowest.upper() ? next : lowest;
    }
    return lowest;
  }

  private Outcome outcome(int contestant, int size, double shift) {
    AdvisedCurve curve = (AdvisedCurve) forecasts.get(contestant).curve();
    double meanRuns = curve.meanRuns(budgetSeconds) * Math.exp(shift * curve.timeError());
    return outcomes.computeIfAbsent(
        new Shifted(contestant, size, curve.timeError() == 0 ? 0 : shift),
        key -> curve.basis.at(size).at(meanRuns, exact, Part.EVIDENCE));
  }
}
