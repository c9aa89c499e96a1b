package org.cutrank.rank.model;

import java.util.Arrays;
import org.cutrank.rank.model.DepthTiers.Tier;
import org.cutrank.rank.model.Floors.Floor;
import org.cutrank.rank.model.RunEvidence.RunNoise;

/** Gathers one contestant's {@link RunEvidence} on a tier of graphs. */
final class TierSums {
  private final Tier tier;
  private final Floor floor;
  private final double[] tried;
  private final double[] finished;
  private final double[] costs;
  private final double[] lows;
  private boolean assumed;

  TierSums(Tier tier, String algorithm) {
    this.tier = tier;
    floor = tier.floors().of(algorithm);
    tried = new double[tier.blocks()];
    finished = tried.clone();
    costs = tried.clone();
    lows = tried.clone();
  }

  /**
   * Adds the graph at a place, if the tier has it.
   *
   * @param level the graph's, which is taken off, since a rival may lack other graphs of the block
   */
  void add(int place, InstanceEstimate estimate, double level, double lowestCost) {
    if (place >= tier.graphs()) {
      return;
    }
    int block = place % tried.length;
    tried[block]++;
    if (estimate.finishes() > 0) {
      double low =
          Double.isFinite(estimate.low()) ? Math.max(lowestCost, estimate.low()) : estimate.low();
      double floored = floor == Floor.NONE ? low : Math.max(low, tier.floors().bestKnown(place));
      assumed |= floor == Floor.ASSUMED && floored > low;
      finished[block] += estimate.finishes();
      costs[block] += estimate.finishes() * (estimate.cost() - level);
      lows[block] += estimate.finishes() * (floored - level);
    }
  }

  boolean restsOnAssumedFloor() {
    return assumed;
  }

  RunEvidence evidence(double step, double scale, RunNoise noise) {
    Arrays.setAll(costs, block -> costs[block] / finished[block]);
    Arrays.setAll(lows, block -> lows[block] / finished[block]);
    return new RunEvidence(costs, lows, tried, step, scale, noise);
  }
}
