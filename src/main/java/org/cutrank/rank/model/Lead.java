package org.cutrank.rank.model;

import static org.cutrank.rank.model.RankVerdict.QUANTILE;

import org.cutrank.support.Numbers;
import org.cutrank.support.Student;

/**
 * How far the first contestant is ahead of a rival, paired over instances.
 *
 * @param scatterWidth what single instances add to the half-width
 * @param margin in units of the cost
 */
record Lead(
    Forecast first, Forecast rival, Uncertainty uncertainty, double scatterWidth, double margin) {
  /** A rival that finishes this often may well be one that usually does. */
  private static final double NEARLY_USUALLY = 0.4;

  private static final double NOTABLY_MORE_OFTEN = 0.1;
  private static final double HOPELESS_FACTOR = 1000;

  RankVerdict verdict() {
    if (finishingDecides()) {
      return RankVerdict.UNDECIDED;
    } else if (!rival.usuallyFinishes()) {
      return RankVerdict.DECIDED;
    }
    double rounding = first.curve().tolerance();
    double width = uncertainty.width(QUANTILE, scatterWidth);
    return RankVerdict.of(
        value(),
        value() - width - uncertainty.tailBelow() - rounding,
        value() + width + uncertainty.tailAbove(),
        margin + 4 * rounding);
  }

  private double value() {
    return rival.score() - first.score();
  }

  /** Returns whether a lower cost is set against a surer result, which only the user can weigh. */
  private boolean finishingDecides() {
    return !first.usuallyFinishes()
        || (first.finishes() < Ranking.RELIABLY
            && rival.finishes() > first.finishes() + NOTABLY_MORE_OFTEN)
        || (!rival.usuallyFinishes() && rival.finishes() >= NEARLY_USUALLY && value() < 0);
  }

  /** Says what would settle an undecided lead, going by the largest source of doubt. */
  String advice() {
    if (finishingDecides()) {
      return allowMoreTime(
          rival.score() < first.score() && first.usuallyFinishes() ? rival : first);
    }
    double sampling = uncertainty.samplingWidth(QUANTILE);
    double normal = Student.quantile(QUANTILE, Double.POSITIVE_INFINITY);
    double timing = normal * uncertainty.timingError();
    double size = normal * uncertainty.sizeError();
    double largest = Math.max(Math.max(sampling, scatterWidth), Math.max(timing, size));
    double tail = uncertainty.tailBelow();
    if (tail > Math.max(margin, value()) || tail + uncertainty.tailAbove() > largest) {
      Forecast shallow = tailWidth(rival) > tailWidth(first) ? rival : first;
      return "make up to %s runs of %s on some instances"
          .formatted(Numbers.significant((double) shallow.k(), 2), shallow.curve().algorithm());
    } else if (largest == sampling) {
      return sampleMore();
    } else if (largest == scatterWidth) {
      return "sample several instances of this size, or rank the whole set with --relative";
    } else if (largest == timing) {
      return "time %s more precisely".formatted(names());
    }
    return "sample %s at this size".formatted(names());
  }

  static String allowMoreTime(Forecast unsure) {
    return "allow more time, as %s has a result in only %s of cases"
        .formatted(unsure.curve().algorithm(), Numbers.percent(unsure.finishes(), 0));
  }

  private static double tailWidth(Forecast forecast) {
    return forecast.uncertainty().tailBelow() + forecast.uncertainty().tailAbove();
  }

  /**
   * Finds how much data would put the range clear of 0, or inside the margin, if the lead stays.
   */
  private String sampleMore() {
    int instances = first.curve().instances();
    double error = Math.max(uncertainty.bootstrapError(), uncertainty.runError());
    double room = Math.max(Math.abs(value()), margin - Math.abs(value()));
    double factor = 1.25;
    while (factor < HOPELESS_FACTOR
        && Student.quantile(QUANTILE, factor * (uncertainty.freedom() + 1) - 1) * error
            > room * Math.sqrt(factor)) {
      factor *= 1.25;
    }
    if (Double.isInfinite(error)) {
      return "make several runs of " + names();
    } else if (factor >= HOPELESS_FACTOR) {
      return "widen --margin, as %s are too close for any likely sample".formatted(names());
    }
    return instances == 1
        ? "make about %s times as many runs of %s"
            .formatted(Numbers.significant(factor, 2), names())
        : "sample %s alike on about %s instances, not %d"
            .formatted(names(), Numbers.significant(Math.ceil(factor * instances), 2), instances);
  }

  private String names() {
    return first.curve().algorithm() + " and " + rival.curve().algorithm();
  }
}
