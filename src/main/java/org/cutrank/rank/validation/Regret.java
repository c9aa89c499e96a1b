package org.cutrank.rank.validation;

import java.util.Comparator;
import java.util.Optional;
import org.cutrank.rank.model.Regrets;
import org.cutrank.support.Estimate;

/**
 * What following some advice really cost, against the best contestant on the same graphs.
 *
 * @param share the excess over the best one's cut; NaN if the advised one usually had no result
 * @param noise the half-width of the excess's 95% interval, as the same kind of share
 */
record Regret(double share, double noise) {
  /** Only a contestant that finishes on this share of the graphs can be the best. */
  static final double SURE = 0.9;

  static final double NEGLIGIBLE = 0.001;

  static Optional<String> best(RealCuts real) {
    return real.algorithms().stream()
        .filter(name -> real.finished(name) >= SURE)
        .min(Comparator.comparingDouble(name -> real.meanCut(name).value()));
  }

  static Regret of(String advised, String best, RealCuts real) {
    if (real.finished(advised) < Regrets.MIN_FINISH_PROBABILITY) {
      return new Regret(Double.NaN, Double.NaN);
    }
    Estimate excess = real.excess(advised, best);
    double cut = Math.abs(real.meanCut(best).value());

    return excess.value() <= 0
        ? new Regret(0, 0)
        : new Regret(excess.value() / cut, real.noise(advised, excess) / cut);
  }

  boolean isNegligible() {
    return share <= NEGLIGIBLE;
  }

  boolean isNegligibleOrNoise() {
    return isNegligible() || share <= noise;
  }
}
