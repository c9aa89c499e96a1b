package org.cutrank.rank.model;

import static org.cutrank.rank.model.BootstrapSample.COUNT;
import static org.cutrank.rank.model.BootstrapSample.DRAWS;

import java.util.List;

/** Counts the draws of the bootstrap that each contestant wins. */
final class WinShares {
  /** In the paper's models, a contestant ties if it matches the winner in this share of draws. */
  private static final double TIE_SHARE = 0.05;

  private final List<double[]> draws;
  private final double tolerance;
  private final double[] lowest = new double[DRAWS];
  private final int[] level = new int[DRAWS];

  WinShares(List<Forecast> all, double tolerance) {
    this.tolerance = tolerance;
    draws = all.stream().map(each -> each.draws().get()).toList();
    for (int draw = 1; draw < DRAWS; draw++) {
      lowest[draw] = Double.MAX_VALUE;
      for (double[] own : draws) {
        lowest[draw] = Math.min(lowest[draw], own[draw] + tolerance);
      }
      for (double[] own : draws) {
        level[draw] += own[draw] <= lowest[draw] ? 1 : 0;
      }
    }
  }

  /** Those level in a draw split it. */
  double of(int contestant) {
    double wins = 0;
    for (int draw = 1; draw < DRAWS; draw++) {
      wins += draws.get(contestant)[draw] <= lowest[draw] ? 1.0 / level[draw] : 0;
    }
    return wins / COUNT;
  }

  /** Leaves out draws in which the winner does not finish, where even the worst would beat it. */
  boolean ties(int rival, int winner) {
    int counted = 0;
    int asGood = 0;
    for (int draw = 1; draw < DRAWS; draw++) {
      if (draws.get(winner)[draw] < Double.POSITIVE_INFINITY) {
        counted++;
        asGood += draws.get(rival)[draw] <= draws.get(winner)[draw] + tolerance ? 1 : 0;
      }
    }
    return asGood >= TIE_SHARE * counted;
  }
}
